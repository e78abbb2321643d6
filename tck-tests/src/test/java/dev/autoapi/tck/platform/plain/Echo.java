package dev.autoapi.tck.platform.plain;

import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.logging.Logger;

@WebServlet("/echo/*")
public class Echo extends HttpServlet {

    @Inject
    Visits visits;

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        visits.next();
        long read = request.getInputStream().transferTo(OutputStream.nullOutputStream());
        if (request.getParameter("log") != null) {
            Logger.getLogger(Echo.class.getName()).info("Echo: " + request.getParameter("log"));
        }
        response.setHeader("X-Verb", request.getMethod());
        response.setHeader("X-Origin", String.valueOf(request.getHeader("Origin")));
        response.getWriter()
                .print(Json.createObjectBuilder()
                        .add("target", request.getRequestURI() + "?" + request.getQueryString())
                        .add("declared", request.getContentLengthLong())
                        .add("read", read)
                        .build());
    }
}

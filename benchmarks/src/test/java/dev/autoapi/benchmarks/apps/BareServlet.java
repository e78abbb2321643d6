package dev.autoapi.benchmarks.apps;

import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Writes fixed bytes: the most that the server can answer. */
@WebServlet("/*")
public class BareServlet extends HttpServlet {

    private static final byte[] BOOK = """
            {"author":"Jane Austen","id":7,"price":12.50,"title":"Volume 7","year":1815}""".getBytes(StandardCharsets.UTF_8);

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("application/json");
        response.setContentLength(BOOK.length);
        response.getOutputStream().write(BOOK);
    }
}

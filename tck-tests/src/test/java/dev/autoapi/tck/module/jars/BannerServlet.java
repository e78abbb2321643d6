package dev.autoapi.tck.module.jars;

import dev.autoapi.tck.module.host.Journal;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A servlet of a disabled module, which needs only a bean of the host. */
@WebServlet("/banner")
public class BannerServlet extends HttpServlet {

    @Inject
    Journal journal;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.getWriter().print(journal.entries().contains("start Catalog"));
    }
}

package dev.autoapi.tck.input.shop;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Reads a parameter when told to, as a filter against forged requests does, which uses up a form's body. */
@WebFilter("/api/app/search/form")
public class PeekingFilter extends HttpFilter {

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getHeader("X-Peek") != null) {
            response.setHeader("X-Peeked", request.getParameter("name"));
        }
        chain.doFilter(request, response);
    }
}

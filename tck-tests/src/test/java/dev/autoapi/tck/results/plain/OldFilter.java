package dev.autoapi.tck.results.plain;

import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;

/** Like most servlet filters, it does not declare async support. */
@WebFilter("/api/app/filtered/*")
public class OldFilter extends HttpFilter {}

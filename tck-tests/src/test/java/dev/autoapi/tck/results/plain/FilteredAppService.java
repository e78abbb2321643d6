package dev.autoapi.tck.results.plain;

import dev.autoapi.RemoteService;

/** Sits behind {@link OldFilter}. */
@RemoteService
public class FilteredAppService extends Live {}

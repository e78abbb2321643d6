package dev.autoapi.tck.results.plain;

import dev.autoapi.RemoteService;

@RemoteService
public class LiveAppService extends Live {}

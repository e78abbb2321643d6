package dev.autoapi.tck.module.jars;

import dev.autoapi.ModuleStartup;

/** A start-up class that is no bean. */
public class Unscoped implements ModuleStartup {}

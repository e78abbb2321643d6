package dev.autoapi.tck.platform.plain;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;

@ApplicationPath("rest")
public class OwnApplication extends Application {}

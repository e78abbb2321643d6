package dev.autoapi.tck.security.container;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import org.eclipse.microprofile.auth.LoginConfig;

@ApplicationScoped
@ApplicationPath("rest")
@LoginConfig(authMethod = "MP-JWT")
public class SignInByContainer extends Application {}

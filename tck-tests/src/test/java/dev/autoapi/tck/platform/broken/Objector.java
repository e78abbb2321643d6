package dev.autoapi.tck.platform.broken;

import jakarta.enterprise.inject.spi.DeploymentException;
import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.util.Set;

public class Objector implements ServletContainerInitializer {

    public static final String MESSAGE = "Found 1 problem:\n 1. List<Book> is \"odd\"; so is C:\\{é}.\n    Fix it.";

    @Override
    public void onStartup(Set<Class<?>> types, ServletContext context) {
        throw new DeploymentException(MESSAGE);
    }
}

package dev.autoapi;

/**
 * Marks a CDI bean as an application service, whose public methods are published as a REST API.
 *
 * <p>An interface that extends this one is a service's <em>contract</em>: only the methods that it declares or inherits
 * are published. Unlike {@link RemoteService}, this marker does not make a class a bean, so give the class a scope.
 */
public interface ApplicationService {}

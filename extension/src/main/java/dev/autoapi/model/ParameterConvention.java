package dev.autoapi.model;

/**
 * A house rule for parameters and bound properties. As a CDI bean it applies to all; {@link Convention} ties it to an
 * annotation instead.
 */
@FunctionalInterface
public interface ParameterConvention {

    void apply(ParameterModel parameter);
}

package dev.autoapi.model;

/**
 * The module that a service comes from, as an attachment of its {@link ServiceModel}. The host's services have none.
 * AutoAPI implements this interface, and may add methods to it.
 *
 * <pre>
 * service.attachment(ModuleInfo.class).map(ModuleInfo::systemName)
 * </pre>
 */
public interface ModuleInfo {

    /** Returns the name that the manifest gives, by which settings and other modules know the module. */
    String systemName();

    /** Returns the name for people, which is the system name unless the manifest has another. */
    String friendlyName();

    String version();

    /** Returns the system name in URL case, as in {@code /api/reviews} and {@code /modules/reviews}. */
    String rootPath();
}

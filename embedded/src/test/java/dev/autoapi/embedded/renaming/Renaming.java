package dev.autoapi.embedded.renaming;

import dev.autoapi.model.ServiceConvention;
import dev.autoapi.model.ServiceModel;
import jakarta.enterprise.context.Dependent;

@Dependent
public class Renaming implements ServiceConvention {

    @Override
    public void apply(ServiceModel service) {
        if (service.name().equals("shelves")) {
            service.name("racks");
        }
    }
}

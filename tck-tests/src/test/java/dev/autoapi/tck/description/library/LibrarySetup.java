package dev.autoapi.tck.description.library;

import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ApiSetup;
import dev.autoapi.model.ParameterModel;
import dev.autoapi.model.ServiceModel;
import jakarta.enterprise.context.Dependent;

@Dependent
public class LibrarySetup implements ApiSetup {
    @Override
    public void configure(ApiBuilder api) {
        api.type(Desks.Loans.class).style(ServiceModel.Style.RPC);
        api.type(Desks.Fines.class).format(ActionModel.Format.ABP);
        api.type(Books.class)
                .forEach(service -> service.actions().stream()
                        .filter(action -> action.method().getName().equals("getMoved"))
                        .forEach(LibrarySetup::move));
    }

    private static void move(ActionModel action) {
        action.verb("POST");
        action.path("elsewhere");
        action.parameters().get(0).source(ParameterModel.Source.HEADER);
        action.parameters().get(0).name("X-Reader");
    }
}

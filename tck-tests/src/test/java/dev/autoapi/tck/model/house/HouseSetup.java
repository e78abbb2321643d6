package dev.autoapi.tck.model.house;

import dev.autoapi.model.Access;
import dev.autoapi.model.ActionModel;
import dev.autoapi.model.ApiBuilder;
import dev.autoapi.model.ApiSetup;
import dev.autoapi.model.ServiceModel;
import dev.autoapi.tck.model.house.admin.Admin;
import jakarta.enterprise.context.Dependent;

@Dependent
public class HouseSetup implements ApiSetup {

    @Override
    public void configure(ApiBuilder api) {
        ApiBuilder.Services admin = api.inPackage(Admin.class.getPackageName())
                .where(type -> type.getSimpleName().endsWith("Facade"))
                .includeUnmarked()
                .root("shop/admin")
                .serviceNames(service -> service.name().replace("-facade", ""))
                .actionNames(action -> action.name().replace('-', '_'))
                .neverFromBody(Admin.Options.class)
                .filter(Providers.Added.class)
                .forEach(service -> service.actions().forEach(action -> action.access(Access.anyone())));
        admin.method("countAll").verb("GET").hide();
        admin.method("wipe").remove();

        api.type(Admin.LegacyBookService.class).style(ServiceModel.Style.RPC).format(ActionModel.Format.PROBLEM);
        api.type(Admin.LegacyShelfService.class)
                .style(ServiceModel.Style.RPC)
                .rpcPrefix("old/rpc")
                .rpcConventionalVerbs(true)
                .format(ActionModel.Format.PROBLEM);
    }
}

package dev.autoapi.tck.routing.enterprise;

import dev.autoapi.ApplicationService;
import jakarta.ejb.LocalBean;
import jakarta.ejb.Stateful;

@Stateful
@LocalBean
public class CartAppService implements ApplicationService {

    private int items;

    public int addItem() {
        return ++items;
    }
}

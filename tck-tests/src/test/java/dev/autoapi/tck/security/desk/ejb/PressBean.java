package dev.autoapi.tck.security.desk.ejb;

import dev.autoapi.Caller;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

@Stateless
public class PressBean implements Press {

    @Inject
    Caller caller;

    @Override
    public String print() {
        return caller.name();
    }
}

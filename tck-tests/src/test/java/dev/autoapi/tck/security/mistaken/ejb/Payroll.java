package dev.autoapi.tck.security.mistaken.ejb;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;

@Stateless
@RolesAllowed("accountant")
public class Payroll {

    public void pay() {}
}

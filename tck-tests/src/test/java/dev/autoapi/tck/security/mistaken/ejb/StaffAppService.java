package dev.autoapi.tck.security.mistaken.ejb;

import dev.autoapi.RemoteService;
import jakarta.ejb.EJB;

@RemoteService
public class StaffAppService {

    @EJB
    Payroll payroll;

    public void pay() {
        payroll.pay();
    }
}

package dev.autoapi.internal.settings;

import jakarta.enterprise.inject.spi.DeploymentException;
import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers the mistakes in a deployment, so that one failed start reports them all. */
public final class Problems {

    private final Set<String> found = new LinkedHashSet<>();

    /**
     * Records a mistake, once however often it is met.
     *
     * @param what a sentence that names the class, method, parameter or setting
     * @param fix a sentence that says what to do about it
     */
    public void add(String what, String fix) {
        found.add(what + "\n    " + fix);
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /** Throws the report, if there is anything to report. */
    public void stopIfAny() {
        if (!isEmpty()) {
            throw new DeploymentException(report());
        }
    }

    public String report() {
        var report = new StringBuilder("AutoAPI found ")
                .append(found.size())
                .append(found.size() == 1 ? " problem:" : " problems:");
        int number = 1;
        for (String problem : found) {
            report.append("\n ").append(number++).append(". ").append(problem);
        }
        return report.toString();
    }
}

package dev.abapformats.adt;

import dev.abapformats.adt.http.HttpConnection;
import dev.abapformats.adt.http.SystemAddress;
import dev.abapformats.adt.pull.FetchScope;
import dev.abapformats.adt.push.AdtTarget;
import dev.abapformats.api.diagnostics.Codes;
import dev.abapformats.api.diagnostics.Diagnostic;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Source;
import dev.abapformats.api.push.TargetKind;
import dev.abapformats.api.push.TargetSystem;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** Systems to push to: {@code adt+https://USER@HOST:PORT/package/NAME?client=100}. */
@Component(service = TargetKind.class)
public final class AdtTargets implements TargetKind {
    @Override
    public Set<String> schemes() {
        return SystemAddress.SCHEMES;
    }

    @Override
    public TargetSystem open(Source system, String transport, boolean mayDelete) {
        SystemAddress address = SystemAddress.parse(system.address().orElseThrow(), system.options());
        FetchScope scope = FetchScope.parse(address.path());
        if (scope.extent() != FetchScope.Extent.PACKAGE) {
            throw new FormatException(
                    Diagnostic.error(
                            Codes.INVALID_OPTION,
                            "The address of a push ends in /package/NAME. Choose objects with --type and --name, and the request with --transport."));
        }
        return new AdtTarget(
                address,
                scope,
                HttpConnection.to(address, system.password(), system.environment()),
                transport,
                mayDelete);
    }
}

package dev.abapformats.adt;

import dev.abapformats.adt.files.AdtReader;
import dev.abapformats.adt.files.Kind;
import dev.abapformats.adt.http.SystemAddress;
import dev.abapformats.adt.objects.AdtHandler;
import dev.abapformats.adt.objects.Shown;
import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatOption;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.RepositoryReader;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Repository;
import dev.abapformats.api.source.PartialFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** The documents of ABAP Development Tools, as a system serves them and Eclipse caches them. */
@Component(service = FormatPlugin.class)
public final class AdtFormat implements PartialFormat {
    @Override
    public String id() {
        return AdtReader.ID;
    }

    @Override
    public String description() {
        return "ABAP Development Tools: a live system, or the cache of an Eclipse workspace";
    }

    @Override
    public Set<String> supportedTypes() {
        return Kind.types();
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return Kind.ofType(type).isEmpty() ? Optional.empty() : Optional.of(new AdtHandler());
    }

    @Override
    public List<FormatOption> options() {
        return List.of(new FormatOption(
                SystemAddress.REQUESTS,
                "How many requests to a system run at once, from 1 to " + SystemAddress.MOST_REQUESTS + ". Without it, "
                        + SystemAddress.USUAL_REQUESTS + ".",
                List.of()));
    }

    @Override
    public Optional<RepositoryReader> reader() {
        return Optional.of(new AdtReader());
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.empty();
    }

    @Override
    public boolean wouldList(Repository read, ObjectKey key, List<String> packages) {
        return AdtReader.wouldList(read, key, packages);
    }

    @Override
    public AbapObject visiblePart(AbapObject other, AbapObject read, FormatContext context) {
        return Shown.partOf(other, read, context);
    }

    @Override
    public Set<String> lossCauses() {
        return Set.of("not-served");
    }
}

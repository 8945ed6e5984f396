package org.example.markdown;

import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import dev.abapformats.api.format.RepositoryWriter;
import dev.abapformats.toolkit.vocabulary.Vocabulary;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/** A write-only format: one linked reference page for each object, and an index of them. */
@Component(service = FormatPlugin.class)
public final class MarkdownFormat implements FormatPlugin {
    @Override
    public String id() {
        return "markdown";
    }

    @Override
    public String description() {
        return "A linked reference page for each object";
    }

    @Override
    public Set<String> supportedTypes() {
        return Set.copyOf(Vocabulary.types());
    }

    @Override
    public Optional<FormatHandler> getHandler(String type) {
        return supportedTypes().contains(type) ? Optional.of(new PageHandler()) : Optional.empty();
    }

    @Override
    public Optional<RepositoryWriter> writer() {
        return Optional.of(context -> new IndexedLayout());
    }
}

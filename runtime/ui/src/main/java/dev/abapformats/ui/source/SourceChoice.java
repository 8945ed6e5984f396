package dev.abapformats.ui.source;

import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.operations.Address;
import dev.abapformats.api.operations.Source;
import dev.abapformats.ui.support.Containers;
import dev.abapformats.ui.support.EngineServices;
import dev.abapformats.workspace.WorkspaceOperations;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/** A source as the user described it. It holds no widget, so a job can open it. */
public final class SourceChoice {
    private final PlaceKind place;
    private final String text;
    private final FormatChoice format;
    private final String rootPackage;
    private final Login login;

    SourceChoice(PlaceKind place, String text, FormatChoice format, String rootPackage, Login login) {
        this.place = place;
        this.text = text.strip();
        this.format = format;
        this.rootPackage = rootPackage.strip();
        this.login = login;
    }

    /** Why it cannot be used, as far as that is known without reading it. */
    Optional<String> problem() {
        if (!Source.isRootPackageName(rootPackage)) {
            return Optional.of("The name of a package has only letters, digits and _ - $ /.");
        }
        if (place == PlaceKind.CACHE) {
            return Optional.empty();
        }
        if (text.isEmpty()) {
            return Optional.of("Say where the repository is.");
        }
        try {
            return Optional.ofNullable(
                    switch (place) {
                        case WORKSPACE ->
                            container().filter(IContainer::isAccessible).isPresent()
                                    ? null
                                    : "The workspace has no open project or folder of this name.";
                        case DISK -> Path.of(text).isAbsolute() ? null : "Give the whole path.";
                        default ->
                            EngineServices.schemes().contains(new Address(text).scheme())
                                    ? null
                                    : "An address starts with " + String.join(":// or ", EngineServices.schemes())
                                            + "://.";
                    });
        } catch (InvalidPathException e) {
            return Optional.of("This is no path: " + e.getReason() + ".");
        } catch (FormatException e) {
            return Optional.of(e.diagnostic().message());
        }
    }

    /** The container, if the source is in the workspace. */
    public Optional<IContainer> container() {
        return place == PlaceKind.WORKSPACE ? Containers.named(text) : Optional.empty();
    }

    /** Whether writing to a container would change this source. */
    public boolean overlaps(IContainer target) {
        IContainer own = container().orElse(null);
        if (own != null && (own.contains(target) || target.contains(own))) {
            return true;
        }
        IPath here = own != null
                ? own.getLocation()
                : place == PlaceKind.DISK ? org.eclipse.core.runtime.Path.fromOSString(text) : null;
        IPath there = target.getLocation();
        return here != null && there != null && (here.isPrefixOf(there) || there.isPrefixOf(here));
    }

    /** Not for the UI thread: it may refresh a container, or unlock the secure storage. */
    public Source open() throws CoreException {
        Source source = switch (place) {
            case WORKSPACE -> WorkspaceOperations.sourceOf(container().orElseThrow());
            case DISK -> Source.of(Path.of(text));
            case CACHE ->
                Source.of(Containers.root().getLocation().toFile().toPath())
                        .withFormat(PlaceKind.cacheFormat().orElse(""));
            case SYSTEM -> {
                Address address = new Address(text);
                String password = login.passwordFor(address);
                yield password.isEmpty()
                        ? Source.of(address)
                        : Source.of(address).withPassword(password);
            }
        };
        for (Map.Entry<String, String> option : format.options().entrySet()) {
            source = source.withOption(option.getKey(), option.getValue());
        }
        source = source.withRootPackage(rootPackage);
        return format.id().isEmpty() ? source : source.withFormat(format.id());
    }

    /** To be called after it was read. */
    public void wasRead() throws CoreException {
        if (place == PlaceKind.SYSTEM) {
            login.accepted(new Address(text));
        }
    }

    @Override
    public String toString() {
        return place == PlaceKind.CACHE ? "this workspace's cache" : text;
    }
}

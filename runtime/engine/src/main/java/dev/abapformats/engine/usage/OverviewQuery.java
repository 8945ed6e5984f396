package dev.abapformats.engine.usage;

import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.operations.Monitor;
import dev.abapformats.api.usage.Overview;
import dev.abapformats.api.usage.Overview.Need;
import dev.abapformats.api.usage.Overview.PackageUse;
import dev.abapformats.engine.references.Link;
import dev.abapformats.engine.references.MissingNames;
import dev.abapformats.engine.references.ReferenceIndex;
import dev.abapformats.engine.repository.OpenRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sums up the references of a repository by package. */
public final class OverviewQuery {
    private final OpenRepository repository;
    private final ReferenceIndex index;
    private final Answers answers;

    public OverviewQuery(OpenRepository repository, Monitor monitor) {
        this.repository = repository;
        this.index = ReferenceIndex.of(repository, ReferenceIndex.Detail.ALL, monitor);
        this.answers = new Answers(index, monitor);
    }

    /** What some objects use in other packages, and outside of the repository. */
    public Overview of(List<ObjectKey> users) {
        List<Need> outside = new MissingNames(index, List.of())
                .neededBy(users).stream()
                        .map(missing -> new Need(
                                answers.named(missing.symbol(), Optional.empty()),
                                missing.users(),
                                missing.users().stream()
                                        .map(this::packageOf)
                                        .distinct()
                                        .sorted()
                                        .toList()))
                        .toList();
        return new Overview(repository.format().id(), packageUses(users), outside, answers.doubtsAbout(users));
    }

    private List<PackageUse> packageUses(List<ObjectKey> users) {
        Map<String, Map<String, Set<ObjectKey>>> used = new TreeMap<>();
        for (ObjectKey user : users) {
            String own = packageOf(user);
            index.linksOf(user).stream()
                    .filter(Link::isNeed)
                    .flatMap(link -> link.targets().stream())
                    .filter(target -> !packageOf(target).equals(own))
                    .forEach(target -> used.computeIfAbsent(own, _ -> new TreeMap<>())
                            .computeIfAbsent(packageOf(target), _ -> new TreeSet<>())
                            .add(target));
        }
        List<PackageUse> uses = new ArrayList<>();
        used.forEach((user, others) ->
                others.forEach((other, objects) -> uses.add(new PackageUse(user, other, List.copyOf(objects)))));
        return uses;
    }

    private String packageOf(ObjectKey key) {
        return repository.entriesOf(key).getFirst().packageName();
    }
}

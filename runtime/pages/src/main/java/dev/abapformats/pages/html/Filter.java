package dev.abapformats.pages.html;

import dev.abapformats.commands.pages.Page;
import dev.abapformats.commands.pages.TypeNames;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the page's script needs in order to filter, and to count anew.
 *
 * @param types the types of all objects that the page names
 * @param shares those whose objects are all known
 */
record Filter(List<Type> types, List<Page.Share> shares) {

    record Type(String code, String title) {}

    static Filter of(Page page, List<SectionView> sections) {
        List<Page.Share> shares = page.shares().stream()
                .filter(share -> share.members().size() == share.count())
                .toList();
        Stream<String> counted = shares.stream()
                .flatMap(share -> share.members().stream())
                .map(member -> member.key().type());
        Stream<String> listed = sections.stream()
                .flatMap(section -> section.groups().stream())
                .flatMap(group -> group.rows().stream())
                .filter(row -> !row.object().isEmpty())
                .map(row -> row.object().split(" ", 2)[0]);
        return new Filter(
                Stream.concat(counted, listed)
                        .distinct()
                        .sorted()
                        .map(code -> new Type(code, TypeNames.of(code)))
                        .toList(),
                shares);
    }
}

package dev.abapformats.itests.merge.seeded;

import dev.abapformats.itests.merge.seeded.Node.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One developer, who edits a tree at random. A part is edited once at most: one that was renamed, moved and rewritten
 * is a new part to anybody who was not there.
 */
final class Editor {
    private enum Edit {
        ADD,
        REMOVE,
        RENAME,
        /** Renames a part, and gives its name to a new one. */
        REUSE_NAME,
        /** Removes a part, and adds an unrelated one. */
        REPLACE,
        REORDER,
        MOVE,
        CHANGE,
        USE
    }

    /** Few, so that both sides often choose the same. */
    private static final int NAMES = 6;

    private final Node root;
    private final String type;
    private final Random random;
    private final AtomicInteger ids;
    private final Set<Integer> touched = new HashSet<>();
    private final Set<String> formerNames = new HashSet<>();
    private final List<String> log = new ArrayList<>();

    Editor(Node root, String type, Random random, AtomicInteger ids) {
        this.root = root;
        this.type = type;
        this.random = random;
        this.ids = ids;
        root.all().filter(node -> node.id == 0).forEach(node -> node.id = ids.incrementAndGet());
    }

    /** Another developer, who starts from this one's state. */
    Editor fork() {
        Editor fork = new Editor(root.copy(), type, random, ids);
        fork.touched.addAll(touched);
        fork.log.addAll(log);
        fork.formerNames.addAll(formerNames);
        return fork;
    }

    Node tree() {
        return root;
    }

    List<String> log() {
        return log;
    }

    /** The id of a part that has parts to edit, or 0. */
    int anyContainer() {
        return any(node -> !node.isFrozen || node.kind == Kind.PROCEDURE, Editor::isContainer)
                .map(node -> node.id)
                .orElse(0);
    }

    /** Makes one edit, mostly in the given container, since edits far apart never clash. */
    void edit(int focus) {
        for (int attempt = 0; attempt < 20; attempt++) {
            int id = attempt < 10 && random.nextInt(4) > 0 ? focus : anyContainer();
            Optional<Node> parent = root.all().filter(node -> node.id == id).findFirst();
            Edit edit = Edit.values()[random.nextInt(Edit.values().length)];
            if (parent.isPresent() && apply(edit, parent.get())) {
                return;
            }
        }
    }

    private boolean apply(Edit edit, Node parent) {
        if (edit == Edit.ADD || edit == Edit.USE) {
            Optional<Node> added = edit == Edit.ADD ? add(parent, newName(parent), true) : use(parent);
            added.ifPresent(node -> log.add(edit + " " + node.name.strip()));
            return added.isPresent();
        }
        List<Node> free = parent.children.stream().filter(this::isFree).toList();
        if (free.isEmpty()) {
            return false;
        }
        Node node = pick(free);
        String name = node.name;
        boolean isDone = switch (edit) {
            case REMOVE, REPLACE -> remove(parent, node);
            case RENAME, REUSE_NAME -> rename(parent, node);
            case REORDER -> parent.isOrdered && parent.children.size() > 1 && move(node, parent, parent);
            case MOVE ->
                any(other -> other.id != parent.id, other -> isLike(other, parent))
                        .filter(_ -> node.kind != Kind.CHAIN && node.uses.isEmpty())
                        .map(other -> move(node, parent, other))
                        .orElse(false);
            default -> change(parent, node);
        };
        if (isDone) {
            touched.add(node.id);
            formerNames.add(name);
            node.all().forEach(part -> formerNames.add(part.name));
            if (edit == Edit.REPLACE || edit == Edit.REUSE_NAME) {
                add(parent, edit == Edit.REPLACE ? newName(parent) : name, edit == Edit.REPLACE);
            }
            log.add(edit + " " + name.strip() + (name.equals(node.name) ? "" : " to " + node.name.strip()));
        }
        return isDone;
    }

    private boolean isFree(Node node) {
        return !node.isFrozen
                && !touched.contains(node.id)
                && node.kind != Kind.FRAME
                && node.kind != Kind.CHAIN
                && root.all()
                                .filter(other -> node.kind == Kind.LINE
                                        && other.name.strip().equals(node.name.strip()))
                                .count()
                        <= 1;
    }

    private boolean isUsed(Node node) {
        // Real code has uses of its own.
        Pattern word = Pattern.compile("(?i)(?<![\\w-])" + Pattern.quote(node.name) + "\\b");
        if (node.kind == Kind.DECLARATION
                && root.all()
                        .anyMatch(line -> line.kind == Kind.LINE
                                && word.matcher(line.name).find())) {
            return true;
        }
        return node.all()
                .anyMatch(part -> root.all()
                        .anyMatch(other -> other.uses.equals(part.name)
                                || List.of(other.values.getOrDefault("menu", "").split(" "))
                                        .contains(part.name)
                                || List.of(other.values
                                                .getOrDefault("buttons", "")
                                                .split(" "))
                                        .contains(node.name)));
    }

    private boolean remove(Node parent, Node node) {
        if (isUsed(node)
                || (parent.children.stream().filter(child -> !child.isFrozen).count() == 1
                        && parent.kind != Kind.PROCEDURE)) {
            return false;
        }
        implementation(node)
                .ifPresent(method -> root.all()
                        .filter(owner -> owner.children.contains(method))
                        .findFirst()
                        .orElseThrow()
                        .children
                        .remove(method));
        return parent.children.remove(node);
    }

    private boolean rename(Node parent, Node node) {
        // Two parts that are alike and end up with one name would look like one rename.
        String name = newName(parent, NAMES + 1 + 2 * (node.id % 40) + random.nextInt(2));
        if (node.kind == Kind.LINE || isUsed(node) || isTaken(name)) {
            return false;
        }
        implementation(node).ifPresent(method -> method.name = name);
        node.name = name;
        return true;
    }

    private boolean move(Node node, Node from, Node to) {
        if (from.children.stream().filter(child -> !child.isFrozen).count() == 1 && from.kind != Kind.PROCEDURE) {
            return false;
        }
        List<Node> before = List.copyOf(to.children);
        from.children.remove(node);
        insert(to, node);
        return !to.children.equals(before);
    }

    private boolean change(Node parent, Node node) {
        int fresh = ids.incrementAndGet();
        if (node.kind == Kind.LINE) {
            node.name = node.name.replaceFirst("([.,])\\s*$", (type.equals("DDLS") ? " as a" : " + ") + fresh + "$1\n");
            return node.name.contains(Integer.toString(fresh));
        }
        if (node.values.isEmpty()) {
            return false;
        }
        String member = pick(List.copyOf(node.values.keySet()));
        String old = node.values.get(member);
        if (node.kind == Kind.DECLARATION) {
            node.values.put(
                    member,
                    old.contains(" TYPE i")
                            ? old.replaceFirst(" TYPE i", " TYPE i" + fresh)
                            : "    \"! Note " + fresh + "\n" + old);
        } else if (member.equals("menu") || member.equals("buttons")) {
            Node choices = member.equals("menu") ? root.child(StatusTree.FUNCTIONS) : node.child(StatusTree.KEYS);
            String entry = pick(choices.children).name;
            node.values.put(member, random.nextBoolean() ? old + " " + entry : entry + " " + old);
        } else {
            fill(parent, node, member);
        }
        return !old.equals(node.values.get(member));
    }

    private void fill(Node list, Node item, String member) {
        if (list.name.equals(StatusTree.KEYS)) {
            item.uses = pick(root.child(StatusTree.FUNCTIONS).children).name;
            item.values.put(member, item.uses);
        } else {
            item.values.put(
                    member,
                    ListForm.isNumber(member) ? Integer.toString(1 + random.nextInt(18)) : "T" + ids.incrementAndGet());
        }
    }

    /** @param mayBeAlike whether it may have the content of other parts */
    private Optional<Node> add(Node parent, String name, boolean mayBeAlike) {
        if (!isBody(parent) && (mayBeAlike ? isTaken(name) : root.all().anyMatch(node -> node.name.equals(name)))) {
            return Optional.empty();
        }
        if (parent.kind == Kind.LIST) {
            return Optional.of(insert(parent, item(parent, name)));
        }
        if (isBody(parent)) {
            return parent.name.equals(ObjectTree.FLOW) ? use(parent) : Optional.of(insert(parent, line()));
        }
        boolean isLink = parent.kind != Kind.FRAME;
        boolean isProcedure = !isLink && random.nextBoolean();
        if (isProcedure && parent.name.equals("main")) {
            return Optional.of(insert(parent, procedure("FORM", name, mayBeAlike)));
        }
        Node node = new Node(Kind.DECLARATION, name);
        String typing = " TYPE i" + (mayBeAlike ? "" : ids.incrementAndGet());
        node.values.put(
                "text",
                isProcedure
                        ? "    METHODS " + CodeTree.NAME + (mayBeAlike ? "" : " IMPORTING p" + typing) + ".\n"
                        : isLink
                                ? "      " + CodeTree.NAME + typing + ",\n"
                                : "    DATA " + CodeTree.NAME + typing + ".\n");
        if (isProcedure) {
            root.all()
                    .filter(owner -> owner.name.endsWith(" IMPLEMENTATION"))
                    .findFirst()
                    .ifPresent(owner -> insert(owner, procedure("METHOD", name, mayBeAlike)));
        }
        return Optional.of(insert(parent, node));
    }

    private Node item(Node list, String name) {
        Node item = formOf(list).map(form -> form.item(name)).orElseGet(() -> new Node(Kind.ITEM, name));
        switch (list.name) {
            case ObjectTree.ROWS -> List.of("TITLE", "NOTE").forEach(column -> item.values.put(column, ""));
            case StatusTree.FUNCTIONS -> item.values.put("text", "");
            case StatusTree.KEYS -> item.values.put("function", "");
            case StatusTree.STATUSES -> item.values.put("description", "");
            default -> {}
        }
        List.copyOf(item.values.keySet()).forEach(member -> fill(list, item, member));
        if (list.name.equals(StatusTree.STATUSES)) {
            // As a system does, each side hands out the next number.
            item.number = ++root.number;
            Node keys = item.add(new Node(Kind.LIST, StatusTree.KEYS));
            item.values.put("menu", keys.add(item(keys, "05")).uses);
            item.values.put("buttons", "05");
        } else if (list.name.equals("functions")) {
            item.number = list.children.stream()
                            .mapToInt(function -> function.number)
                            .max()
                            .orElse(0)
                    + 1;
            Node body = item.add(CodeTree.read(ObjectTree.BODY, ""));
            body.add(line());
        }
        return item;
    }

    private Optional<ListForm> formOf(Node list) {
        Optional<ListForm> outer = Optional.ofNullable(ListForm.BY_TYPE.get(type));
        return outer.filter(form -> form.path().equals(list.name))
                .or(() -> outer.flatMap(ListForm::inner)
                        .filter(form -> form.path().equals(list.name)));
    }

    private Node procedure(String keyword, String name, boolean mayBeAlike) {
        Node node = new Node(Kind.PROCEDURE, name);
        node.head = "  " + keyword + " " + CodeTree.NAME + ".\n";
        node.tail = "  END" + keyword + ".\n";
        node.isOrdered = true;
        node.isFrozen = keyword.equals("METHOD");
        node.add(mayBeAlike && random.nextBoolean() ? new Node(Kind.LINE, "    CLEAR sy-subrc.\n") : line());
        return node;
    }

    private Node line() {
        int fresh = ids.incrementAndGet();
        return new Node(Kind.LINE, type.equals("DDLS") ? "  e" + fresh + ",\n" : "    WRITE " + fresh + ".\n");
    }

    /** Adds a statement that needs another part. */
    private Optional<Node> use(Node parent) {
        boolean isFlow = parent.name.equals(ObjectTree.FLOW);
        Optional<Node> body = isFlow ? Optional.of(parent) : any(node -> node.kind == Kind.PROCEDURE, _ -> true);
        List<Node> named = (isFlow
                        ? root.child("screens")
                                .all()
                                .filter(list -> list.name.equals("fields"))
                                .findFirst()
                                .orElseThrow()
                        : parent)
                .children.stream()
                        .filter(node -> isFlow
                                || (parent.kind == Kind.FRAME
                                        && (node.kind == Kind.DECLARATION || node.kind == Kind.PROCEDURE)))
                        .toList();
        if (body.isEmpty() || named.isEmpty()) {
            return Optional.empty();
        }
        Node used = pick(named);
        String name = used.name.toLowerCase(Locale.ROOT);
        int fresh = ids.incrementAndGet();
        Node line = new Node(
                Kind.LINE,
                isFlow
                        ? "  FIELD " + name + " MODULE m" + fresh + ".\n"
                        : pick(List.of("    WRITE |%2$d { %1$s }|.\n", "    WRITE %s + %d.\n", "    CHECK %s = %d.\n"))
                                .formatted(name, fresh));
        line.uses = used.name;
        return Optional.of(insert(body.get(), line));
    }

    /** A new part goes behind the key of a table, and behind the head of a source. */
    private Node insert(Node parent, Node node) {
        int first = (int) parent.children.stream()
                .takeWhile(child -> child.isFrozen && parent.kind != Kind.PROCEDURE && child.kind != Kind.PROCEDURE)
                .count();
        int last = parent.children.size()
                - (type.equals("DDLS")
                        ? (int) parent.children.reversed().stream()
                                .takeWhile(child -> child.isFrozen)
                                .count()
                        : 0);
        parent.children.add(
                random.nextBoolean() || first >= last ? Math.max(0, last) : first + random.nextInt(last - first + 1),
                node);
        node.all().filter(part -> part.id == 0).forEach(part -> {
            part.id = ids.incrementAndGet();
            touched.add(part.id);
        });
        return node;
    }

    private Optional<Node> implementation(Node declaration) {
        return root.all()
                .filter(node -> declaration.kind == Kind.DECLARATION
                        && declaration
                                .values
                                .get("text")
                                .toUpperCase(Locale.ROOT)
                                .contains("METHODS "))
                .filter(node -> node.kind == Kind.PROCEDURE && node.name.equals(declaration.name))
                .findFirst();
    }

    private String newName(Node parent) {
        return newName(parent, 1 + random.nextInt(NAMES));
    }

    private String newName(Node parent, int number) {
        return formOf(parent)
                .map(form -> form.names().replace("@", root.name))
                .orElse(parent.name.equals(StatusTree.KEYS) ? "%02d" : "N%d")
                .formatted(number);
    }

    /** A name that comes back with the same content would hide that anything happened. */
    private boolean isTaken(String name) {
        return formerNames.contains(name) || root.all().anyMatch(node -> node.name.equals(name));
    }

    private static boolean isBody(Node node) {
        return node.kind == Kind.PROCEDURE
                || List.of(ObjectTree.BODY, ObjectTree.ELEMENTS, ObjectTree.FLOW)
                        .contains(node.name);
    }

    private static boolean isContainer(Node node) {
        return switch (node.kind) {
            case LIST, CHAIN, STRUCTURE, PROCEDURE -> true;
            case FRAME ->
                isBody(node)
                        || node.name.endsWith(" SECTION")
                        || node.name.startsWith("INTERFACE ")
                        || (node.name.equals("main")
                                && node.children.stream().noneMatch(child -> child.kind == Kind.FRAME));
            default -> false;
        };
    }

    private static boolean isLike(Node one, Node other) {
        return one.kind == Kind.PROCEDURE
                ? other.kind == Kind.PROCEDURE
                : one.name.endsWith(" SECTION") && other.name.endsWith(" SECTION");
    }

    private Optional<Node> any(Predicate<Node> first, Predicate<Node> second) {
        List<Node> nodes = root.all().filter(first.and(second)).toList();
        return nodes.isEmpty() ? Optional.empty() : Optional.of(pick(nodes));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}

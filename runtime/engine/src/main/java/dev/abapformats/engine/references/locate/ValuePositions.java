package dev.abapformats.engine.references.locate;

import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Text;
import dev.abapformats.api.model.ValueList;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.compare.ModelPath;
import dev.abapformats.engine.references.symbol.NameSyntax;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Where the values of one object stand in its files, and what the files call them.
 *
 * <p>As in {@link Positions}, the format itself decides. Each place that spells the value, as a text or as SAP's code, is
 * changed in turn and the files are read again. The right one changes the value.
 */
public final class ValuePositions {
    /** A text of this length that occurs just once needs no trial. */
    private static final int TELLING_LENGTH = 8;

    /** How many parts of a structure or list are tried, to find one that stands for it. */
    private static final int MOST_PARTS = 3;

    private static final Pattern REPEAT = Pattern.compile("#(\\d{1,6})$");

    private final AbapObject object;
    private final List<StoredText> texts = new ArrayList<>();
    private final Trials trials;
    private final Map<ModelPath, Optional<Cell>> known = new HashMap<>();

    /**
     * A place that was found.
     *
     * @param name the file's own name for it, with the keys of its items, such as {@code DD03P[AMOUNT].DDTEXT}
     * @param isCoded whether the file has names and codes of its own, and not the model's
     */
    public record Found(Position position, String name, boolean isCoded) {}

    /** Where a file spells a value of the model. */
    private record Cell(ModelValue of, StoredText file, int start, int end) {
        boolean isWhole() {
            String text = file.text();
            return (text.startsWith(">", start - 1) && text.startsWith("<", end))
                    || (text.startsWith("\"", start - 1)
                            && text.startsWith("\"", end)
                            && !text.startsWith(":", end + 1))
                    || ((text.startsWith("\":", start - 2) || text.startsWith("\": ", start - 3)) && isWord());
        }

        boolean isWord() {
            return Positions.isApart(file.text(), start, end);
        }

        Bytes changed() {
            char last = Character.toUpperCase(file.text().charAt(end - 1));
            if (of.value() instanceof Flag flag) {
                return file.with(start, end, last == 'X' ? "" : String.valueOf(flag.equals(Flag.FALSE)));
            }
            return file.with(end - 1, last == '7' ? '6' : Character.isDigit(last) ? '7' : last == 'Q' ? 'X' : 'Q');
        }
    }

    /**
     * @param order the names of the files, the likeliest first
     * @param reader reads changed files as the object's format does; empty if that refuses them
     */
    public ValuePositions(
            ObjectFiles files,
            List<String> order,
            AbapObject object,
            Function<ObjectFiles, Optional<AbapObject>> reader) {
        this.object = object;
        this.trials = new Trials(files, reader);
        order.forEach(name -> texts.add(new StoredText(name, files.files().getOrDefault(name, Bytes.utf8("")))));
    }

    /** Where a value stands. For one that the files do not spell out, the nearest item or list around it stands in. */
    public Optional<Found> of(ModelPath path) {
        for (ModelPath at = path; !at.isRoot(); at = parentOf(at)) {
            Optional<Cell> cell = at.equals(path) || isItemOrList(at) ? cellOf(at) : Optional.empty();
            if (cell.isPresent()) {
                return Optional.of(found(path, at, cell.get()));
            }
        }
        return Optional.empty();
    }

    private boolean isItemOrList(ModelPath path) {
        return path.steps().getLast().isItem()
                || ModelValue.at(object, path)
                        .filter(found -> found.value() instanceof ValueList)
                        .isPresent();
    }

    private static Found found(ModelPath asked, ModelPath reached, Cell cell) {
        Position position = cell.file.positionOf(cell.start);
        List<String> names = cell.file.namesAround(cell.start);
        if (names.isEmpty()
                || names.getLast().equals(cell.of.path().steps().getLast().name())) {
            return new Found(position, asked.toString(), false);
        }
        String keys = reached.steps().stream()
                .filter(ModelPath.Step::isItem)
                // A key may end in a count of repeats, or in an enum value that only the model spells so.
                .map(item -> REPEAT.matcher(item.name()).replaceFirst("").replaceAll(",[a-z]\\w*", ""))
                .collect(Collectors.joining(", "));
        boolean hasOwner = names.size() > 1;
        String owner = names.get(names.size() - (hasOwner ? 2 : 1)) + (keys.isEmpty() ? "" : "[" + keys + "]");
        return new Found(
                position, hasOwner && cell.of.path().equals(reached) ? owner + "." + names.getLast() : owner, true);
    }

    private Optional<Cell> cellOf(ModelPath path) {
        Optional<Cell> cell = known.get(path);
        if (cell == null) {
            // A value asks for its item's place, and the item for that of its values.
            known.put(path, Optional.empty());
            cell = ModelValue.at(object, path).flatMap(this::find);
            known.put(path, cell);
        }
        return cell;
    }

    private Optional<Cell> find(ModelValue value) {
        Optional<Cell> own = value.isScalar() || value.isTranslation() ? byTrial(value) : Optional.empty();
        return own.or(() -> value.parts()
                .limit(MOST_PARTS)
                .flatMap(part -> cellOf(part.path()).stream())
                .findFirst());
    }

    private Optional<Cell> byTrial(ModelValue value) {
        List<Cell> candidates = candidatesFor(value);
        if (candidates.size() == 1 && candidates.getFirst().end - candidates.getFirst().start >= TELLING_LENGTH) {
            return Optional.of(candidates.getFirst());
        }
        boolean isKey = ModelValue.at(object, parentOf(value.path()))
                .filter(owner -> owner.isKey(value.path().steps().getLast().name()))
                .isPresent();
        // Changing any of the items that share a key ends the repetition, so they are counted.
        Matcher repeat =
                REPEAT.matcher(isKey ? parentOf(value.path()).steps().getLast().name() : "");
        int wanted = repeat.find() ? Integer.parseInt(repeat.group(1)) : 1;
        Optional<Cell> confirmed = Optional.empty();
        List<Cell> ordered = likeliestFirst(candidates, isKey ? parentOf(value.path()) : value.path());
        for (Cell candidate : ordered) {
            if (trials.areSpent()
                    || trials.read(candidate.file.path(), candidate.changed())
                            .filter(read -> shows(read, value, isKey))
                            .isPresent()) {
                confirmed = Optional.of(candidate);
                if (--wanted <= 0) {
                    break;
                }
            }
        }
        // An item may outlive the change of its key, as a function module does in its source file.
        return confirmed.or(
                () -> ordered.stream().filter(cell -> isKey && cell.isWhole()).findFirst());
    }

    /** A text that is gone was only cut off from its object, as by a change of its row's key. */
    private static boolean shows(AbapObject read, ModelValue value, boolean isKey) {
        return ModelValue.at(read, value.path())
                .map(now -> !now.value().equals(value.value()))
                .orElseGet(() -> isKey
                        || value.isTranslation()
                        || (!(value.value() instanceof Text)
                                && (value.value() instanceof Flag
                                        || ModelValue.at(read, parentOf(value.path()))
                                                .isPresent())));
    }

    private List<Cell> candidatesFor(ModelValue value) {
        List<Cell> cells = new ArrayList<>();
        for (StoredText file : texts) {
            for (String spelling : value.spellings()) {
                for (int offset : file.offsetsOf(NameSyntax.upper(spelling))) {
                    int start = offset;
                    while (value.value() instanceof Decimal && file.text().startsWith("0", start - 1)) {
                        start--;
                    }
                    cells.add(new Cell(value, file, start, offset + spelling.length()));
                }
            }
        }
        cells.removeIf(cell -> !cell.isWhole() && !cell.isWord());
        return cells;
    }

    /** Whole values come first, and among them what follows the item that holds the value. */
    private List<Cell> likeliestFirst(List<Cell> candidates, ModelPath path) {
        ModelPath item = parentOf(path);
        while (!item.isRoot() && !item.steps().getLast().isItem()) {
            item = parentOf(item);
        }
        Optional<Cell> owner = candidates.size() <= MOST_PARTS || item.isRoot() ? Optional.empty() : cellOf(item);
        return candidates.stream()
                .sorted(Comparator.comparing((Cell cell) -> !cell.isWhole())
                        .thenComparing(
                                cell -> owner.filter(known -> known.file.equals(cell.file) && known.start <= cell.start)
                                        .isEmpty()))
                .toList();
    }

    private static ModelPath parentOf(ModelPath path) {
        return new ModelPath(path.steps().subList(0, Math.max(0, path.steps().size() - 1)));
    }
}

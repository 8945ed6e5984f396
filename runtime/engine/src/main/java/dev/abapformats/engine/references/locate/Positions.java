package dev.abapformats.engine.references.locate;

import dev.abapformats.api.files.FileTree;
import dev.abapformats.api.format.ObjectEntry;
import dev.abapformats.api.format.ObjectFiles;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.usage.Position;
import dev.abapformats.engine.references.scan.DeclaredReferences;
import dev.abapformats.engine.references.symbol.NameSyntax;
import dev.abapformats.engine.references.symbol.Place;
import dev.abapformats.engine.references.symbol.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The positions of one object's references in its files.
 *
 * <p>No format says where it read a value. So each occurrence of the name in the files is a candidate, and the one
 * whose surroundings agree most with the model's wins. Among equals, the format itself decides: a letter of the
 * candidate is changed, the files are read again, and the right one is that which changes the reference.
 */
public final class Positions {
    private static final int FIRST_REACH = 32;

    /** How much the trials for one object may read in all, since each of them reads the whole object. */
    private static final long BYTES_FOR_TRIALS = 32L << 20;

    private final ObjectFiles files;
    private final AbapObject object;
    private final Function<ObjectFiles, Optional<AbapObject>> reader;
    private final List<StoredText> texts = new ArrayList<>();
    private final Map<String, List<Candidate>> byName = new HashMap<>();
    private final Set<Candidate> taken = new HashSet<>();
    private final Map<Place, Position> known = new HashMap<>();
    private final Map<String, Integer> valueCounts = new HashMap<>();
    private final long size;
    private long trialBytes;

    private record Candidate(StoredText file, int offset) {}

    /** @param reader reads changed files as the object's format does; empty if that refuses them */
    public Positions(
            ObjectEntry entry,
            ObjectFiles files,
            AbapObject object,
            Function<ObjectFiles, Optional<AbapObject>> reader) {
        this.files = files;
        this.object = object;
        this.reader = reader;
        for (String path : entry.files()) {
            texts.add(new StoredText(path, files.files().getOrDefault(FileTree.nameOf(path), Bytes.utf8(""))));
        }
        this.size = texts.stream().mapToLong(text -> text.text().length()).sum();
    }

    /** Where a reference stands; without a column if no file spells it out. */
    public Position of(Reference reference) {
        return known.computeIfAbsent(reference.place(), _ -> find(reference));
    }

    /** Where a word first stands, for an object of which nothing but its files is known. */
    public Position ofWord(String word) {
        return positionOf(candidatesFor(word).stream()
                .filter(candidate -> isWord(candidate, 0, word))
                .findFirst());
    }

    /** Each place where a word stands in the files, in any case. */
    public List<Position> allOf(String word) {
        return candidatesFor(word).stream()
                .filter(candidate -> isWord(candidate, 0, word))
                .map(candidate -> positionOf(Optional.of(candidate)))
                .toList();
    }

    /** Where a name stands in a text that the model does not hold: at best, behind the label of that text. */
    public Position inLabelled(String label, String value, int offset, String name) {
        List<Candidate> all = byName.computeIfAbsent(name, this::candidatesFor);
        List<Candidate> fitting = value.indexOf('\n') < 0 ? inValue(all, offset, value) : closest(all, value, offset);
        Optional<Candidate> found = fitting.stream()
                .min(Comparator.comparing((Candidate candidate) -> !follows(candidate, offset, label))
                        .thenComparing(taken::contains));
        found.ifPresent(taken::add);
        return positionOf(found);
    }

    private static boolean follows(Candidate candidate, int offsetInValue, String label) {
        int start = Math.max(0, candidate.offset - offsetInValue);
        return candidate
                .file
                .text()
                .substring(Math.max(0, start - label.length() - "\": \"".length()), start)
                .contains(label);
    }

    private Position find(Reference reference) {
        String name = reference.symbol().name();
        List<Candidate> all = byName.computeIfAbsent(name, this::candidatesFor);
        String text = reference.place().textIn(object);
        List<Candidate> best = reference.place() instanceof Place.InSource
                ? closest(all, text, reference.place().offset())
                : inValue(all, reference.place().offset(), text);
        // References mostly come in the files' order, so the first candidate that is still free is the likeliest.
        List<Candidate> ordered =
                best.stream().sorted(Comparator.comparing(taken::contains)).toList();
        Optional<Candidate> found = best.size() <= alike(reference, text)
                ? ordered.stream().findFirst()
                : byTrial(ordered, reference, text);
        found.ifPresent(taken::add);
        return positionOf(found);
    }

    private Position positionOf(Optional<Candidate> found) {
        return found.map(candidate -> candidate.file.positionOf(candidate.offset))
                .orElseGet(() -> new Position(mainFile(), 1, 0));
    }

    private String mainFile() {
        return texts.stream()
                .map(StoredText::path)
                .min(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private List<Candidate> candidatesFor(String name) {
        List<Candidate> candidates = new ArrayList<>();
        texts.forEach(text -> text.offsetsOf(name).forEach(offset -> candidates.add(new Candidate(text, offset))));
        return candidates;
    }

    /** A whole value of XML or JSON is a better match than the same word in a source or a longer text. */
    private static List<Candidate> inValue(List<Candidate> all, int offsetInValue, String value) {
        List<Candidate> words = all.stream()
                .filter(candidate -> isWord(candidate, offsetInValue, value))
                .toList();
        List<Candidate> whole = words.stream()
                .filter(candidate -> {
                    String text = candidate.file.text();
                    int start = candidate.offset - offsetInValue;
                    return (text.startsWith(">", start - 1) && text.startsWith("<", start + value.length()))
                            || (text.startsWith("\"", start - 1) && text.startsWith("\"", start + value.length()));
                })
                .toList();
        return whole.isEmpty() ? words : whole;
    }

    /** Whether the candidate lies in the whole value, and that is no part of a longer name. */
    private static boolean isWord(Candidate candidate, int offsetInValue, String value) {
        String text = candidate.file.text();
        int start = candidate.offset - offsetInValue;
        int end = start + value.length();
        return text.regionMatches(true, start, value, 0, value.length()) && isApart(text, start, end);
    }

    /** Whether what lies between two offsets is no part of a longer name. */
    static boolean isApart(String text, int start, int end) {
        return (start == 0 || !isInWord(text.charAt(start - 1)))
                && (end == text.length() || !isInWord(text.charAt(end)));
    }

    private static boolean isInWord(char c) {
        return c != '/' && NameSyntax.isNameCharacter(c);
    }

    /** The candidates that agree longest with the source. The look gets wider only for as long as it tells them apart. */
    private static List<Candidate> closest(List<Candidate> all, String source, int offset) {
        List<Candidate> best = all;
        for (int reach = FIRST_REACH, before = -1; best.size() > 1; reach *= 4) {
            List<Candidate> better = new ArrayList<>();
            int most = -1;
            for (Candidate candidate : best) {
                int agreed = agreement(candidate, source, offset, 1, reach)
                        + agreement(candidate, source, offset, -1, reach);
                if (agreed > most) {
                    most = agreed;
                    better.clear();
                }
                if (agreed == most) {
                    better.add(candidate);
                }
            }
            best = better;
            if (most == before) {
                break;
            }
            before = most;
        }
        return best;
    }

    /** The number of equal characters in one direction, blanks and line ends aside. */
    private static int agreement(Candidate candidate, String source, int offset, int step, int reach) {
        String text = candidate.file.text();
        int agreed = 0;
        int here = offset;
        int there = candidate.offset;
        while (agreed < reach && here >= 0 && there >= 0 && here < source.length() && there < text.length()) {
            if (source.charAt(here) <= ' ') {
                here += step;
            } else if (text.charAt(there) <= ' ') {
                there += step;
            } else if (source.charAt(here) == text.charAt(there)) {
                agreed++;
                here += step;
                there += step;
            } else {
                break;
            }
        }
        return agreed;
    }

    /** How many places of the model have this very value. With no more candidates than that, each is one of them. */
    private long alike(Reference reference, String text) {
        if (!(reference.place() instanceof Place.InValue)) {
            return reference.place() instanceof Place.InName ? Long.MAX_VALUE : 1;
        }
        List<Reference> declared = new ArrayList<>();
        if (valueCounts.isEmpty()) {
            DeclaredReferences.scan(object, declared::add);
        }
        declared.stream()
                .map(Reference::place)
                .distinct()
                .forEach(place -> valueCounts.merge(place.textIn(object), 1, Integer::sum));
        return valueCounts.getOrDefault(text, 1);
    }

    private Optional<Candidate> byTrial(List<Candidate> ordered, Reference reference, String text) {
        for (Candidate candidate : ordered) {
            trialBytes += size;
            if (trialBytes > BYTES_FOR_TRIALS) {
                break;
            }
            if (changes(candidate, reference, text)) {
                return Optional.of(candidate);
            }
        }
        return ordered.stream().findFirst();
    }

    private boolean changes(Candidate candidate, Reference reference, String text) {
        String name = reference.symbol().name();
        int last = name.length() - 1;
        char letter = name.charAt(last) == 'Q' ? 'X' : 'Q';
        Map<String, Bytes> changed = new HashMap<>(files.files());
        changed.put(FileTree.nameOf(candidate.file.path()), candidate.file.with(candidate.offset + last, letter));
        Optional<AbapObject> read = reader.apply(new ObjectFiles(files.key(), files.packageName(), changed));
        if (read.isEmpty()) {
            return false;
        }
        String wanted = name.substring(0, last) + letter;
        String now = reference.place().textIn(read.get());
        if (now.regionMatches(true, reference.place().offset(), wanted, 0, wanted.length())) {
            return true;
        }
        // The value is part of its item's key, so the item has another path.
        List<Reference> all = new ArrayList<>();
        if (!now.equals(text) && reference.place() instanceof Place.InValue) {
            DeclaredReferences.scan(read.get(), all::add);
        }
        return all.stream().anyMatch(other -> other.symbol().name().equals(wanted));
    }
}

package dev.abapformats.abapgit.xml;

import dev.abapformats.api.model.Struct;
import dev.abapformats.api.model.Value;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.text.Xml;
import dev.abapformats.toolkit.types.ColumnDefinition;
import dev.abapformats.toolkit.types.TableDefinition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Declares an XML section, or an element within one, as a view of SAP's tables. Reading it adds rows to those tables;
 * writing it selects from them. See {@link Column} for the words that declare elements.
 */
public final class View implements Member {
    /** What an element holds. */
    enum Form {
        /** One row. */
        STRUCTURE,
        /** An element for each row. */
        ROWS,
        /** More cells of its parent's row. */
        GROUP
    }

    final Form form;
    final String rowName;
    final Query query;
    final Map<String, Member> members = new LinkedHashMap<>();
    /** Set where a row is the text of its element. */
    @Nullable
    Column scalar;

    BiConsumer<Output, Row> onWrite = (output, row) -> {};
    BiConsumer<String, Row> onRead = (name, row) -> {};
    BiPredicate<Struct, String> isDerived = (row, element) -> false;
    private boolean hasDerivedTest;
    boolean hasKnownOrder = true;
    Predicate<Output> isWanted = output -> true;

    @Nullable
    Function<Row, String> suffix;

    private final String name;

    private View(Form form, String name, String rowName, String table) {
        this.form = form;
        this.name = name;
        this.rowName = rowName;
        this.query = new Query(table);
    }

    /** An element for the first row of a table. */
    public static View structure(String name, String table) {
        return new View(Form.STRUCTURE, name, "", table);
    }

    /** An element for more cells of a row that an earlier section shows. Where both have a cell, this one counts. */
    public static View extra(String name, String table) {
        View view = structure(name, table);
        view.query.continuesRow = true;
        return view;
    }

    /** An element with a child for each row of a table. */
    public static View rows(String name, String rowName, String table) {
        return new View(Form.ROWS, name, rowName, table);
    }

    /** An element that groups cells of its parent's row. */
    public static View group(String name) {
        return new View(Form.GROUP, name, "", "");
    }

    @Override
    public String name() {
        return name;
    }

    /** Whether it has an element for each row. */
    public boolean hasRows() {
        return form == Form.ROWS;
    }

    /** Appends elements for cells. */
    public View columns(String words) {
        for (String word : words.replace('\n', ' ').split(" ")) {
            if (!word.isEmpty()) {
                Column column = Column.parse(word);
                members.put(column.name(), column);
            }
        }
        return this;
    }

    /** Appends an element for each column of a table. */
    public View columnsOf(TableDefinition table) {
        for (ColumnDefinition definition : table.columns()) {
            Column column = Column.of(definition);
            members.put(column.name(), column);
        }
        return this;
    }

    /** Takes elements out again. */
    public View without(String... elements) {
        members.keySet().removeAll(List.of(elements));
        return this;
    }

    /** Appends nested elements. */
    public View with(View... children) {
        for (View child : children) {
            members.put(child.name, child);
        }
        return this;
    }

    /** Shows each row as the text of one cell. */
    public View scalar(String word) {
        scalar = Column.parse(word);
        return this;
    }

    /** Adds the cells of another table's row that has the same values in the given columns, in the main language. */
    public View join(String table, String... columns) {
        query.joins.add(new Query.Join(table, List.of(columns)));
        return this;
    }

    /** Shows the rows that have their parent's values in these columns. */
    public View linked(String... columns) {
        query.links = List.of(columns);
        return this;
    }

    /** Shows the rows with this cell, which the XML need not repeat. */
    public View where(String column, String value) {
        query.conditions.put(column, value);
        return this;
    }

    /** Shows the rows that pass a test. */
    public View filter(Predicate<Row> test) {
        query.filter = test;
        return this;
    }

    /** Shows the rows of all languages but the main one. */
    public View translated() {
        query.texts = Query.Texts.TRANSLATED;
        return this;
    }

    /** Shows the rows of all languages. */
    public View allLanguages() {
        query.texts = Query.Texts.ALL;
        return this;
    }

    /** Shows one row for each value of a column. Such a row only leads to its children, and is no row of the table. */
    public View distinct(String column) {
        query.distinct = column;
        return this;
    }

    /** Sorts the rows; a column whose name ends in POS is a number. */
    public View sorted(String... columns) {
        List<String> order = List.of(columns);
        return sorted((first, second) -> Query.compare(order, first, second));
    }

    /** Sorts the rows. */
    public View sorted(Comparator<Row> order) {
        query.order = order;
        return this;
    }

    /** Spreads the rows over sections whose names continue with what a function gives for each row. */
    public View suffixed(Function<Row, String> function) {
        suffix = function;
        return this;
    }

    /** Leaves the elements of a row in the order that they were read, since no sample shows the order of some pairs. */
    public View inGivenOrder() {
        hasKnownOrder = false;
        return this;
    }

    /** Writes the element only where a test holds. */
    public View onlyIf(Predicate<Output> test) {
        isWanted = test;
        return this;
    }

    /** Changes each row before it is written. */
    public View onWrite(BiConsumer<Output, Row> step) {
        onWrite = onWrite.andThen(step);
        return this;
    }

    /** Changes each row after it is read; the step also gets the object's name. */
    public View onRead(BiConsumer<String, Row> step) {
        onRead = onRead.andThen(step);
        return this;
    }

    /** Says which elements of which rows are derived, where their name alone does not tell. */
    public View derivedIf(BiPredicate<Struct, String> test) {
        isDerived = isDerived.or(test);
        hasDerivedTest = true;
        return this;
    }

    /** Lists the elements of this view and of those within it, for the manual's list of what is omitted. */
    public List<Element> elements() {
        return elementsBelow(List.of());
    }

    private List<Element> elementsBelow(List<String> parent) {
        List<String> path = new ArrayList<>(parent);
        path.addAll(form == Form.ROWS ? List.of(name, rowName) : List.of(name));
        path.remove("");
        List<Element> elements = new ArrayList<>();
        if (hasDerivedTest) {
            elements.add(new Element(name, path, Element.SOME, "", false, true));
        }
        for (Member member : members.values()) {
            if (member instanceof Column column) {
                boolean isMarked = column.use() != Column.Use.PLAIN && column.use() != Column.Use.KEY;
                elements.add(new Element(name, path, column.name(), column.cell(), column.width() > 0, isMarked));
            } else if (member instanceof View inner) {
                elements.addAll(inner.elementsBelow(path));
            }
        }
        return elements;
    }

    /**
     * An element for one cell.
     *
     * @param section the name of its view
     * @param path the elements around it
     * @param name its name
     * @param cell the column that it shows
     * @param isNumber whether it is written as digits of a fixed width
     * @param isMarked whether it is no loss to leave its value out
     */
    public record Element(
            String section, List<String> path, String name, String cell, boolean isNumber, boolean isMarked) {
        /** Stands for the elements that {@link View#derivedIf} chooses. */
        public static final String SOME = "?";
    }

    /** The declaration of a child element. */
    @Nullable
    Member member(String element) {
        Member member = members.get(element);
        if (member == null) {
            for (Member candidate : members.values()) {
                if (candidate instanceof View view && view.suffix != null && element.startsWith(view.name)) {
                    return view;
                }
            }
        }
        return member;
    }

    /** The rows in an element of this view. */
    List<Value> rowsIn(@Nullable Value element) {
        if (form != Form.ROWS) {
            return element == null ? List.of() : List.of(element);
        }
        return element instanceof Struct parent ? Xml.elements(parent.members().get(rowName)) : List.of();
    }
}

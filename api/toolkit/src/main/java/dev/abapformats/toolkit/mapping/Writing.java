package dev.abapformats.toolkit.mapping;

import dev.abapformats.api.format.FormatContext;
import dev.abapformats.api.model.AbapObject;
import dev.abapformats.api.model.ObjectKey;
import dev.abapformats.api.model.Struct;
import dev.abapformats.toolkit.abap.ClassOutline;
import dev.abapformats.toolkit.language.Languages;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object on its way from the model to rows. */
public final class Writing {
    private final AbapObject object;
    private final FormatContext context;
    private final String language;
    private final Map<String, Struct> texts = new LinkedHashMap<>();
    private final Tables tables = new Tables();
    private @Nullable ClassOutline outline;

    Writing(AbapObject object, FormatContext context) {
        this.object = object;
        this.context = context;
        Optional<String> own = Languages.keyOf(object.originalLanguage());
        this.language = own.isPresent()
                ? own.get()
                : Languages.keyOf(context.repository().originalLanguage()).orElse("E");
        texts.put(language, object.properties());
        for (Map.Entry<String, Struct> translation : object.translations().entrySet()) {
            Optional<String> key = Languages.keyOf(translation.getKey());
            if (key.isPresent()) {
                texts.putIfAbsent(key.get(), translation.getValue());
            }
        }
    }

    /** The object. */
    public AbapObject object() {
        return object;
    }

    /** The object's name. */
    public String name() {
        return object.key().name();
    }

    /** The object's properties. */
    public Struct properties() {
        return object.properties();
    }

    /** A source, or empty. */
    public String source(String role) {
        return object.sources().getOrDefault(role, "");
    }

    /** The SAP key of the original language. */
    public String language() {
        return language;
    }

    /** The properties and then each translation, by SAP language key. Languages that SAP lacks are left out. */
    public Map<String, Struct> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** The rows written so far. */
    public Tables tables() {
        return tables;
    }

    /** The host's context. */
    public FormatContext context() {
        return context;
    }

    /** The properties of another object of the repository. */
    public Optional<Struct> find(String type, String name) {
        return name.isBlank()
                ? Optional.empty()
                : context.find(new ObjectKey(type, name)).map(AbapObject::properties);
    }

    /** What the main source declares. */
    public ClassOutline outline() {
        if (outline == null) {
            outline = ClassOutline.of(source(AbapObject.MAIN));
        }
        return outline;
    }
}

package dev.abapformats.gcts.types.fiori;

import dev.abapformats.api.model.Decimal;
import dev.abapformats.api.model.Flag;
import dev.abapformats.api.model.Struct;
import dev.abapformats.gcts.types.Input;
import dev.abapformats.gcts.types.Output;
import dev.abapformats.gcts.types.Storage;
import dev.abapformats.toolkit.mapping.Row;
import dev.abapformats.toolkit.mapping.Tables;
import dev.abapformats.toolkit.text.JsonText;
import java.util.List;

/** The cells in which an app descriptor item repeats its tiles, for the launchpad's older readers. */
public final class UiadStorage implements Storage {
    private static final String APP = "SUI_TM_MM_APP";
    private static final String APP_TEXTS = "SUI_TM_MM_APPT";
    private static final String TILE_TEXTS = "SUI_TM_MM_APPATT";
    private static final String BAG = "SUI_TM_MM_APPPB";
    private static final String TILE = "TILE_ID";
    private static final String LANGUAGE = "LANGU";
    private static final List<String> TEXTS =
            List.of("TILE_TITLE", "TILE_SUBTITLE", "TILE_INFORMATION", "TILE_KEYWORDS");

    /** What the tile's configuration calls the same texts. */
    private static final List<String> TEXT_KEYS =
            List.of("display_title_text", "display_subtitle_text", "display_info_text", "display_search_keywords");

    private static final int BAG_ID_WIDTH = 99;

    @Override
    public void read(Input input) {
        // Older releases have no description but the title.
        for (Row texts : input.tables().rows(APP_TEXTS)) {
            if (texts.is(LANGUAGE, input.tables().first("TADIR").get("MASTERLANG"))) {
                texts.fill("DESCRIPTION", texts.get("TILE_TITLE"));
            }
        }
        input.hints().set(BAG, Flag.of(!input.tables().rows(BAG).isEmpty()));
    }

    @Override
    public void write(Output output) {
        Tables tables = output.tables();
        for (Row tile : tables.rows("SUI_TM_MM_APPAT")) {
            Row original = new Row();
            for (Row texts : tables.rows(TILE_TEXTS)) {
                if (texts.is(TILE, tile.get(TILE))) {
                    original = texts.is(LANGUAGE, output.writing().language()) ? texts : original;
                    if (tile.has("DEFAULT_TILE")) {
                        repeatInApp(tables, texts);
                    }
                }
            }
            if (tile.has("DEFAULT_TILE")) {
                List.of(TILE, "TILE_TYPE", "TILE_ICON")
                        .forEach(column -> tables.first(APP).set(column, tile.get(column)));
            }
            if (tile.is("TILE_TYPE", "S") && output.hints().flag(BAG)) {
                addBag(tables, tile, original);
            } else if (tile.is("TILE_TYPE", "S")) {
                tile.set("TILE_CONFIG_STRING", configuration(tables.first(APP), tile, original));
            }
        }
    }

    private static void repeatInApp(Tables tables, Row texts) {
        Row app = tables.rows(APP_TEXTS).stream()
                .filter(row -> row.is(LANGUAGE, texts.get(LANGUAGE)))
                .findFirst()
                .orElseGet(() ->
                        tables.add(APP_TEXTS).set("APP_ID", texts.get("APP_ID")).set(LANGUAGE, texts.get(LANGUAGE)));
        TEXTS.forEach(column -> app.set(column, texts.get(column)));
    }

    /** Older releases repeat the texts in rows, where newer ones have the configuration. */
    private static void addBag(Tables tables, Row tile, Row texts) {
        for (int i = 0; i < TEXTS.size(); i++) {
            tables.add(BAG)
                    .set("APP_ID", tile.get("APP_ID"))
                    .set(TILE, tile.get(TILE))
                    .set("BAG_ID", " ".repeat(BAG_ID_WIDTH - 1) + (i + 1))
                    .set("NAME", TEXT_KEYS.get(i))
                    .set("VALUE", texts.get(TEXTS.get(i)));
        }
    }

    private static String configuration(Row app, Row tile, Row texts) {
        Struct settings = Struct.EMPTY
                .with("display_icon_url", tile.get("TILE_ICON"))
                .with("display_info_text", texts.get("TILE_INFORMATION"))
                .with("display_title_text", texts.get("TILE_TITLE"))
                .with("display_subtitle_text", texts.get("TILE_SUBTITLE"))
                .with("navigation_use_semantic_object", Flag.TRUE)
                .with("navigation_target_url", "#" + app.get("SEM_OBJ") + "-" + app.get("SEM_ACT"))
                .with("navigation_semantic_object", app.get("SEM_OBJ"))
                .with("navigation_semantic_action", app.get("SEM_ACT"))
                .with("navigation_semantic_parameters", "")
                .with("display_search_keywords", texts.get("TILE_KEYWORDS"))
                .with("display_number_unit", "")
                .with("service_url", "")
                .with("service_refresh_interval", Decimal.of(0));
        return JsonText.compact(Struct.EMPTY.with("tileConfiguration", JsonText.compact(settings)));
    }
}

package rowan.engine;

import org.jspecify.annotations.Nullable;
import rowan.catalog.TableDef;
import rowan.value.Type;

/**
 * A column of a result.
 *
 * @param table the table whose column it shows unchanged, if there is one
 * @param column its position in that table, or -1
 */
public record ResultColumn(String name, Type type, @Nullable TableDef table, int column) {}

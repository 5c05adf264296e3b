package org.radiation.spark.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.radiation.api.Column;
import org.radiation.api.Table;
import org.radiation.api.Timeline;

/** Turns tables into Spark's rows, in which no value is null. */
final class ResultRows {
    private ResultRows() {}

    static StructField field(String name, DataType type) {
        return DataTypes.createStructField(name, type, true);
    }

    static List<StructField> numbers(String... names) {
        return Arrays.stream(names)
                .map(name -> field(name, DataTypes.DoubleType))
                .toList();
    }

    static List<StructField> texts(String... names) {
        return Arrays.stream(names)
                .map(name -> field(name, DataTypes.StringType))
                .toList();
    }

    /** Returns a column for something that is said once for a whole station. */
    static Table.Texts onFirstRow(String name, String text) {
        return new Table.Texts(name, List.of(text, ""), row -> Math.min(row, 1));
    }

    /** Returns a table's rows in the columns of a schema, with nulls in those that it lacks. */
    static Iterator<Row> of(Table table, StructType schema) {
        Map<String, Table.Field> fields =
                table.fields().stream().collect(Collectors.toMap(Table.Field::name, field -> field));
        List<IntFunction<@Nullable Object>> columns = new ArrayList<>();
        for (StructField wanted : schema.fields()) {
            columns.add(cells(fields.get(wanted.name()), wanted.dataType()));
        }
        return IntStream.range(0, table.size())
                .mapToObj(row -> {
                    @Nullable Object[] cells = new Object[columns.size()];
                    for (int column = 0; column < cells.length; column++) {
                        cells[column] = columns.get(column).apply(row);
                    }
                    return RowFactory.create(cells);
                })
                .iterator();
    }

    private static IntFunction<@Nullable Object> cells(Table.@Nullable Field field, DataType type) {
        boolean isWhole = type.equals(DataTypes.IntegerType);
        if (field instanceof Table.Numbers numbers) {
            Column values = numbers.values();
            return isWhole ? row -> (int) values.get(row) : row -> values.has(row) ? values.get(row) : null;
        }
        if (field instanceof Table.Texts texts) {
            return row -> texts.get(row).isEmpty() ? null : texts.get(row);
        }
        if (field instanceof Table.Dates dates) {
            Timeline timeline = dates.timeline();
            if (type.equals(DataTypes.DateType)) {
                return timeline::date;
            }
            return isWhole ? row -> timeline.date(row).getMonthValue() : timeline::label;
        }
        return row -> null;
    }
}

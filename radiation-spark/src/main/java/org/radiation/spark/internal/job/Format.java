package org.radiation.spark.internal.job;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.regexp_replace;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.radiation.spark.internal.PerStation;

/** The kinds of file that the job reads and writes. */
enum Format {
    /** In the command line's spelling. */
    CSV {
        @Override
        Dataset<Row> read(SparkSession spark, List<String> paths) {
            // Left to itself, Spark pads a short line, cuts a long one, and reads every file by the first one's header.
            spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
            Dataset<Row> table = spark.read()
                    .options(DIALECT)
                    .option("mode", "FAILFAST")
                    .option("enforceSchema", false)
                    .csv(paths.toArray(new String[0]));
            return replaceInNames(table, "^'" + BEFORE_FORMULA, "");
        }

        @Override
        void write(Dataset<Row> rows, String folder) {
            Column[] cells = Arrays.stream(rows.columns()).map(Format::rounded).toArray(Column[]::new);
            replaceInNames(rows.select(cells), "^" + BEFORE_FORMULA, "'")
                    .write()
                    .options(DIALECT)
                    .csv(folder);
        }
    },

    /** With every digit. */
    PARQUET {
        @Override
        Dataset<Row> read(SparkSession spark, List<String> paths) {
            return spark.read().option("mergeSchema", true).parquet(paths.toArray(new String[0]));
        }

        @Override
        void write(Dataset<Row> rows, String folder) {
            rows.write().parquet(folder);
        }
    };

    private static final Map<String, String> DIALECT = Map.of("header", "true", "escape", "\"");

    /** Where an apostrophe keeps a spreadsheet from running a station's name. */
    private static final String BEFORE_FORMULA = "(?=[' ]*[-+=@\\t\\r])";

    abstract Dataset<Row> read(SparkSession spark, List<String> paths);

    abstract void write(Dataset<Row> rows, String folder);

    static Format of(String path) {
        return path.matches("(?i).*\\.parquet/?") ? PARQUET : CSV;
    }

    private static Dataset<Row> replaceInNames(Dataset<Row> table, String pattern, String replacement) {
        return Arrays.stream(table.columns()).anyMatch(PerStation.STATION::equalsIgnoreCase)
                ? table.withColumn(PerStation.STATION, regexp_replace(col(PerStation.STATION), pattern, replacement))
                : table;
    }

    private static Column rounded(String name) {
        if (name.equals("r")) {
            return withDecimals(name, 4);
        }
        return name.endsWith("_mj") || name.endsWith("_h") ? withDecimals(name, 3) : col(name);
    }

    /** Rounds as the command line does; a cast to a decimal settles some ties the other way. */
    private static Column withDecimals(String name, int decimals) {
        return floor(col(name).multiply(Math.pow(10, decimals)).plus(0.5))
                .cast(DataTypes.createDecimalType(12, 0))
                .multiply(BigDecimal.ONE.movePointLeft(decimals))
                .as(name);
    }
}

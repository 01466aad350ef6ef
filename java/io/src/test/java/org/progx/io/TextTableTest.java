package org.progx.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.progx.io.Samples.read;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.progx.Points3;

class TextTableTest {
  private static final Points3 CLEAN = Points3.of(new double[] {1.5, -2, 3, 4, 5.25, 1234.5});

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,z\n1.5,-2,3\n4,5.25,1234.5\n",
        "1.5,-2,3\n4,5.25,1234.5",
        "1.5, -2, 3\r\n4, 5.25, 1234.5\r\n\r\n",
        "1.5\t-2\t3\r4\t5.25\t1234.5\r",
        "  1.5   -2\t3\n 4\t\t5.25 1234.5  \n",
        "1.5\t\t-2\t3\n4\t5.25\t1234.5\n",
        "| x | y | z |\n|---|---|---|\n| 1.5 | -2 | 3 |\n| 4 | 5.25 | 1234.5 |\n",
        "sep=;\nx;y;z\n1,5;-2;3\n4;5,25;1234,5\n;;\n",
        "1,5 -2 3,0\n4,0 5,25 1234,5\n",
        "1,5\t-2\t3\n4\t5,25\t1.234,5\n",
        "1,5;-2;3\n4;5,25;1\u00A0234,5\n",
        "\"1,5\",-2,3\n4,\"5,25\",\"1234,5\"\n",
        "1.5,-2,3\n4,5.25,\"1,234.5\"\n",
        "\"x\", \"y\", \"z\"\n\"1.5\", \"-2\" , \"3\"\n\"4\", \"5.25\", \"1234.5\"\n",
        "+15e-1,\u22122.,3.0D+00\n4,.525E1,1234.5\n",
        "x,y,z,\n1.5,-2,3,\n   \n4,5.25,1234.5,\n"
      })
  void separatorsAndNumberSpellingsChangeNothing(String text) throws IOException {
    assertThat(read(text).points3()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Scan of room 12, 2nd floor\n\nx,y,z\nm,m,m\n1.5,-2,3\n4,5.25,1234.5\n",
        "Survey 7\n1.5 -2 3\n4 5.25 1234.5\n",
        "Points,2,\nDate,2025-01-01,\nx,y,z\n1.5,-2,3\n4,5.25,1234.5\n",
        "name,x0,y0,z0\nname,x,y,z\na,1.5,-2,3\nb,4,5.25,1234.5\n",
        "2\n1.5 -2 3 -800 10 20 30\n4 5.25 1234.5 -900 10 20 30\n",
        "1\n1.5 -2 3\n1\n4 5.25 1234.5\n",
        "2 3\n1.5 -2 3\n4 5.25 1234.5\n",
        "//Z,Y,X\n2\n3,-2,1.5\n1234.5,5.25,4\n",
        "# z y x\n3 -2 1.5\n1234.5 5.25 4\n",
        "# columns: z y x\n3,-2,1.5\n1234.5,5.25,4\n",
        "# a 6\" pipe, \"new\n% 1 2 3\n1.5 -2 3 # 7 m away\n// 7 8 9\n4 5.25 1234.5\n",
        "1.5,-2,3 # first\n4,5.25,1234.5\n",
        "```csv\nx,y,z\n1.5,-2,3\n4,5.25,1234.5\n```\n",
        "x,y,z\n1.5,-2,3\nx,y,z\n4,5.25,1234.5\n",
        "0,1,2\n1.5,-2,3.0\n4,5.25,1234.5\n",
        "\"z\" \"y\" \"x\"\n\"1\" 3 -2 1.5\n\"2\" 1234.5 5.25 4\n"
      })
  void titlesCountsAndCommentsChangeNothing(String text) throws IOException {
    assertThat(read(text).points3()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Z ,label,X,note,Y\n3,1,1.5,\"a, b\nc\",-2\n1234.5,0,4,,5.25\n",
        ",x,y,z\n0,1.5,-2,3\n1,4,5.25,1234.5\n",
        "Z (m) Y (m) X (m)\n3 -2 1.5\n1234.5 5.25 4\n",
        "index,pos_z,pos_y,pos_x\n7,3,-2,1.5\n9,1234.5,5.25,4\n",
        "Northing,Easting,Elevation\n-2,1.5,3\n5.25,4,1234.5\n",
        "id,a,b,c,label\n1,1.5,-2,3,0\n2,4,5.25,1234.5,1\n",
        "P1 1.5 -2 3 tree\nP2 4 5.25 1234.5\n",
        "1.5,-2,3,room 3 of 4 5\n4,5.25,1234.5,room 1 of 2 3\n"
      })
  void namesAndExtraColumnsChangeNothing(String text) throws IOException {
    assertThat(read(text).points3()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkChangesNothing(String charset) throws IOException {
    byte[] file = "\uFEFFz,y,x\n3,-2,1.5\n1234.5,5.25,4\n".getBytes(Charset.forName(charset));
    assertThat(read(file).points3()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252", "ISO-8859-2"})
  void anEncodingWithoutAMarkChangesNothing(String charset) throws IOException {
    String text = "z;y;x;Größe\n3;-2;1,5;é\n1\u00A0234,5;5,25;4;ü\n";
    assertThat(read(text.getBytes(Charset.forName(charset))).points3()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "NA", "n/a", "#N/A", "#DIV/0!", "-nan(ind)", "1.#QNAN"})
  void aMissingValueKeepsItsRow(String cell) throws IOException {
    assertThat(read(cell + ",1\n2,3\n" + cell + ",4\n5,6\n").points2().toArray())
        .containsExactly(Double.NaN, 1, 2, 3, Double.NaN, 4, 5, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"about 3", "3f", "0x10", "1.2.3", "1e"})
  void aCellThatIsNoNumberIsReportedEvenInTheFirstRow(String cell) {
    assertThatIOException()
        .isThrownBy(() -> read("1," + cell + ",2\n3,4,5\n6,7,8\n").points3())
        .withMessage("sample, line 1: expected a number in column 2 but found '" + cell + "'");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", ","})
  void aScanMayBeginWithManyMissingPoints(String separator) throws IOException {
    String text = "nan nan nan\n".repeat(500) + "1 2 3\n4 5 6\n";
    assertThat(read(text.replace(" ", separator)).points3().z(501)).isEqualTo(6);
  }

  @Test
  void aRowOfTheWrongLengthIsReportedWithItsLine() {
    assertThatIOException()
        .isThrownBy(() -> read("x,y,z\n1,2,3\n\n4,5\n6,7,8\n").points3())
        .withMessage("sample, line 4: expected 3 numbers (x, y, z) but found 2");
    assertThatIOException()
        .isThrownBy(() -> read("1 2 3 4\n5 6 7\n8 9 1 2\n"))
        .withMessage("sample, line 2: expected 4 numbers but found 3");
    assertThatIOException()
        .isThrownBy(() -> read("1,2\n3,4,5\n6,7\n8,9\n"))
        .withMessageStartingWith("sample, line 2: expected 2 numbers but found 3");
  }

  @Test
  void aBrokenFirstRowIsNotTakenForATitle() {
    assertThatIOException()
        .isThrownBy(() -> read("1.5\n3 4 5\n6 7 8\n"))
        .withMessageStartingWith("sample, line 1:");
  }

  @Test
  void decimalCommasBetweenCommasAreRefused() {
    assertThatIOException()
        .isThrownBy(() -> read("x,y\n1,5,2,5\n3,5,4,5\n"))
        .withMessageContaining("a comma inside a number needs quotes");
    assertThatIOException()
        .isThrownBy(() -> read("1,5,2,5\n-3,25,4,5\n7,75,-8,125\n").points2())
        .withMessageContainingAll("decimal commas", "--columns");
  }

  @Test
  void aCountThatTheRowsDoNotReachIsReported() {
    assertThatIOException()
        .isThrownBy(() -> read("5000000000\n1 2 3\n4 5 6\n"))
        .withMessageStartingWith("sample, line 1: the count is 5000000000 but 2 rows follow");
  }

  @Test
  void aQuoteThatNeverClosesHidesNoRows() {
    assertThatIOException()
        .isThrownBy(() -> read("x,y,note\n1,2,a\n3,4,\"b\n5,6,c\n"))
        .withMessageStartingWith("sample, line 3: expected each quoted cell");
  }

  @Test
  void anAmbiguousCommaIsSettledByTheDecimalMark() throws IOException {
    String text = "1,500\t2,250\n";
    assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining("--decimal");
    assertThat(read(text, TextFormat.detect().decimalMark(',')).points2().x(0)).isEqualTo(1.5);
    assertThat(read(text, TextFormat.detect().decimalMark('.')).points2().x(0)).isEqualTo(1500);
  }

  @Test
  void anUnusualSeparatorCanBeGiven() throws IOException {
    String text = "1.5:-2:3\n4:5.25:1234.5\n";
    assertThatIOException().isThrownBy(() -> read(text)).withMessageContaining("--separator");
    assertThat(read(text, TextFormat.detect().separator(':')).points3()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n", "# nothing\n", "x,y,z\n"})
  void aFileWithoutRowsSaysSo(String text) {
    assertThatIOException()
        .isThrownBy(() -> read(text))
        .withMessage("sample: it holds no rows of numbers");
  }
}

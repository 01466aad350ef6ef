package org.progx.io;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.progx.io.Samples.read;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.progx.Vector2;
import org.progx.Vector3;

class ColumnChoiceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "label,score,y2,x2,y1,x1\n0,9,4,3,2,1",
        "x1,x2,y1,y2,dx,dy\n1,3,2,4,2,2",
        "right_x,right_y,left_x,left_y\n3,4,1,2",
        "u1,v1,u0,v0\n3,4,1,2",
        "x',y',x,y\n3,4,1,2",
        "x,y,x,y\n1,2,3,4",
        "1 2 3 4 0.9"
      })
  void theFirstImageComesFirstWhateverTheHeader(String text) throws IOException {
    assertThat(read(text).matches().toArray()).containsExactly(1, 2, 3, 4);
  }

  @Test
  void framesAreOrderedByNumberAndEmptyCellsAreGaps() throws IOException {
    assertThat(read("x10,y10,x9,y9,label,x1,y1\n5,6,,,1,1,2\n").tracks().toArray())
        .containsExactly(1, 2, NaN, NaN, 5, 6);
  }

  @Test
  void thePixelComesBeforeTheObjectPoint() throws IOException {
    assertThat(read("X,Y,Z,u,v\n3,4,5,1,2\n").correspondences().toArray())
        .containsExactly(1, 2, 3, 4, 5);
    assertThat(read("x,y,X,Y,Z\n1,2,3,4,5\n").correspondences().toArray())
        .containsExactly(1, 2, 3, 4, 5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nz,ny,nx,x,y,z\n0.8,0.6,0,1,2,3",
        "x y z normal_x normal_y normal_z\n1 2 3 0 0.6 0.8",
        "1 2 3 0 0.6 0.8",
        "1 2 3 255 128 64 0 0.6 0.8"
      })
  void normalsAreKept(String text) throws IOException {
    assertThat(read(text).points3().normal(0)).isEqualTo(new Vector3(0, 0.6, 0.8));
  }

  @Test
  void flatPointsHaveNormalsOnlyByNameOrByChoice() throws IOException {
    Vector2 gradient = new Vector2(-30, 40);
    assertThat(read("ny,x,y,nx\n40,1,2,-30").points2().normal(0)).isEqualTo(gradient);
    assertThat(read("1 2 -30 40").columns("1", "2", "3", "4").points2().normal(0))
        .isEqualTo(gradient);
    assertThat(read("1 2 0.6 0.8").points2().hasNormals()).isFalse();
    assertThat(read("x,y,z,nx,ny,nz\n1,2,3,0,0.6,0.8").points2().hasNormals()).isFalse();
    assertThat(read("x,y,nx,ny\n1,2,0,1").columns("x", "y").points2().hasNormals()).isFalse();
  }

  @Test
  void coloursAreNotTakenForNormals() throws IOException {
    assertThat(read("1 2 3 255 128 0\n4 5 6 0 0 1\n").points3().hasNormals()).isFalse();
  }

  @Test
  void theLabelIsNeverACoordinate() throws IOException {
    PointFile file = read("a,b,label\n1,2,3\n");
    assertThatIOException().isThrownBy(file::points3).withMessageContaining("expected 3 numbers");
    assertThatIOException()
        .isThrownBy(file.columns("a", "3")::points2)
        .withMessageContaining("ground truth");
    assertThat(file.labels().orElseThrow()).containsExactly(3);
  }

  @Test
  void labelsThatAreNoNumbersMatterOnlyWhenAskedFor() throws IOException {
    PointFile file = read("x,y,label\n1,2,wall\n3,4,0.5\n");
    assertThat(file.points2().size()).isEqualTo(2);
    assertThatIOException().isThrownBy(file::labels).withMessageContaining("line 2");
    assertThatIOException()
        .isThrownBy(read("x,y,label\n3,4,0.5\n")::labels)
        .withMessageContaining("whole number");
  }

  @Test
  void anAmbiguousTableIsSettledByChoosingColumns() throws IOException {
    PointFile numbered = read("1 0.5 7\n2 0.25 8\n3 0.125 9\n");
    assertThatIOException().isThrownBy(numbered::points2).withMessageContaining("--columns");
    assertThat(numbered.columns("3", "2").points2().toArray()).startsWith(7, 0.5);

    PointFile named = read("x,y,score\n1,2,3\n");
    assertThatIOException().isThrownBy(named::points3).withMessageContaining("--columns");
    assertThat(named.columns("X", "score", "y").points3().toArray()).containsExactly(1, 3, 2);
    assertThatIOException()
        .isThrownBy(named.columns("x", "w")::points2)
        .withMessage("sample: no column 'w' among its columns 'x', 'y', 'score'");
  }
}

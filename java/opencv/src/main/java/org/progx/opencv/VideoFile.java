package org.progx.opencv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.IntPointer;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;

/** A clip that FFmpeg decodes. */
final class VideoFile implements Clip {
  private static final Set<String> EXTENSIONS =
      Set.of("avi", "gif", "m4v", "mkv", "mov", "mp4", "mpeg", "mpg", "mts", "webm", "wmv");

  private final Path file;
  private final AVFormatContext container = new AVFormatContext(null);
  private final AVCodecContext decoder = avcodec.avcodec_alloc_context3(null);
  private final AVPacket packet = avcodec.av_packet_alloc();
  private final AVFrame decoded = avutil.av_frame_alloc();
  private final SwsContext converter = swscale.sws_alloc_context();
  private int stream;
  private int clockwiseQuarterTurns;

  private VideoFile(Path file) {
    this.file = file;
  }

  static boolean isNamedAsOne(Path file) {
    return EXTENSIONS.contains(ImageFile.extension(file));
  }

  static VideoFile open(Path file) throws IOException {
    ImageFile.requireFile(file);
    OpenCvLoader.load();
    VideoFile video;
    try {
      video = new VideoFile(file);
    } catch (LinkageError e) {
      throw OpenCvLoader.failure("FFmpeg", e);
    }
    try {
      video.openContainer();
      video.openDecoder();
      return video;
    } catch (IOException e) {
      video.close();
      throw e;
    }
  }

  @Override
  public boolean advance() throws IOException {
    int status = avcodec.avcodec_receive_frame(decoder, decoded);
    while (status == avutil.AVERROR_EAGAIN()) {
      feedDecoder();
      status = avcodec.avcodec_receive_frame(decoder, decoded);
    }
    if (status == avutil.AVERROR_EOF) {
      return false;
    }
    check(status, "a frame is damaged");
    return true;
  }

  @Override
  public Mat frame() throws IOException {
    AVFrame bgr = avutil.av_frame_alloc();
    try {
      bgr.format(avutil.AV_PIX_FMT_BGR24).width(decoded.width()).height(decoded.height());
      check(swscale.sws_scale_frame(converter, bgr, decoded), "its colours cannot be converted");
      long stride = bgr.linesize(0);
      var bytes = bgr.data(0).capacity(stride * bgr.height()).asByteBuffer();
      Mat frame = new Mat(bgr.height(), bgr.width(), CvType.CV_8UC3, bytes, stride).clone();
      for (int turn = 0; turn < clockwiseQuarterTurns; turn++) {
        Core.rotate(frame, frame, Core.ROTATE_90_CLOCKWISE);
      }
      return frame;
    } finally {
      avutil.av_frame_free(bgr);
    }
  }

  @Override
  public void close() {
    swscale.sws_freeContext(converter);
    avutil.av_frame_free(decoded);
    avcodec.av_packet_free(packet);
    avcodec.avcodec_free_context(decoder);
    avformat.avformat_close_input(container);
  }

  private void openContainer() throws IOException {
    var options = new AVDictionary(null);
    // Some formats are lists of addresses. Reading a file must not open a connection.
    avutil.av_dict_set(options, "protocol_whitelist", "file", 0);
    try (var address = new BytePointer("file:" + file.toAbsolutePath(), UTF_8)) {
      check(
          avformat.avformat_open_input(container, address, null, options),
          "damaged, or not a video");
    } finally {
      avutil.av_dict_free(options);
    }
    check(avformat.avformat_find_stream_info(container, (AVDictionary) null), "damaged");
  }

  private void openDecoder() throws IOException {
    var codec = new AVCodec(null);
    stream = avformat.av_find_best_stream(container, avutil.AVMEDIA_TYPE_VIDEO, -1, -1, codec, 0);
    check(stream, "holds no video that can be decoded");
    AVCodecParameters parameters = container.streams(stream).codecpar();
    check(avcodec.avcodec_parameters_to_context(decoder, parameters), "damaged");
    check(avcodec.avcodec_open2(decoder, codec, (AVDictionary) null), "cannot be decoded");
    clockwiseQuarterTurns = quarterTurns(parameters);
  }

  /** Phones store upright video on its side, with a matrix that says how to show it. */
  private static int quarterTurns(AVCodecParameters parameters) {
    AVPacketSideData matrix =
        avcodec.av_packet_side_data_get(
            parameters.coded_side_data(),
            parameters.nb_coded_side_data(),
            avcodec.AV_PKT_DATA_DISPLAYMATRIX);
    if (matrix == null) {
      return 0;
    }
    double anticlockwiseDegrees = avutil.av_display_rotation_get(new IntPointer(matrix.data()));
    return Math.floorMod(Math.round(-anticlockwiseDegrees / 90), 4);
  }

  private void feedDecoder() throws IOException {
    int status = avformat.av_read_frame(container, packet);
    if (status == avutil.AVERROR_EOF) {
      // No packet tells the decoder to give up the frames that it still holds.
      check(avcodec.avcodec_send_packet(decoder, null), "its end is damaged");
      return;
    }
    check(status, "cannot be read");
    status = packet.stream_index() == stream ? avcodec.avcodec_send_packet(decoder, packet) : 0;
    avcodec.av_packet_unref(packet);
    check(status, "a frame is damaged");
  }

  private void check(int status, String problem) throws IOException {
    if (status < 0) {
      byte[] text = new byte[avutil.AV_ERROR_MAX_STRING_SIZE];
      avutil.av_strerror(status, text, text.length);
      throw new IOException("%s: %s (%s)".formatted(file, problem, new String(text, UTF_8).trim()));
    }
  }
}

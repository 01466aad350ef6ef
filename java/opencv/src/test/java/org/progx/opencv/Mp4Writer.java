package org.progx.opencv;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.javacpp.IntPointer;

/** Encodes frames as MPEG-4 with B-frames, which a decoder holds back and must be drained of. */
final class Mp4Writer {
  private Mp4Writer() {}

  static Path write(List<BufferedImage> frames, int clockwiseDegrees, Path file) {
    var container = new AVFormatContext(null);
    check(avformat.avformat_alloc_output_context2(container, null, "mp4", file.toString()));
    AVCodecContext encoder = encoder(frames.get(0));
    AVStream stream = avformat.avformat_new_stream(container, null);
    check(avcodec.avcodec_parameters_from_context(stream.codecpar(), encoder));
    setRotation(stream.codecpar(), clockwiseDegrees);
    var output = new AVIOContext(null);
    check(avformat.avio_open(output, file.toString(), avformat.AVIO_FLAG_WRITE));
    check(avformat.avformat_write_header(container.pb(output), (AVDictionary) null));
    AVPacket packet = avcodec.av_packet_alloc();
    for (int i = 0; i <= frames.size(); i++) {
      AVFrame frame = i < frames.size() ? toYuv(frames.get(i)).pts(i) : null;
      check(avcodec.avcodec_send_frame(encoder, frame));
      while (avcodec.avcodec_receive_packet(encoder, packet) == 0) {
        avcodec.av_packet_rescale_ts(packet.duration(1), encoder.time_base(), stream.time_base());
        check(avformat.av_interleaved_write_frame(container, packet));
      }
    }
    check(avformat.av_write_trailer(container));
    check(avformat.avio_close(output));
    return file;
  }

  private static AVCodecContext encoder(BufferedImage first) {
    AVCodec codec = avcodec.avcodec_find_encoder(avcodec.AV_CODEC_ID_MPEG4);
    AVCodecContext encoder = avcodec.avcodec_alloc_context3(codec);
    encoder.width(first.getWidth()).height(first.getHeight()).pix_fmt(avutil.AV_PIX_FMT_YUV420P);
    encoder.time_base(avutil.av_make_q(1, 25)).max_b_frames(2).qmax(2);
    encoder.flags(avcodec.AV_CODEC_FLAG_GLOBAL_HEADER);
    check(avcodec.avcodec_open2(encoder, codec, (AVDictionary) null));
    return encoder;
  }

  private static void setRotation(AVCodecParameters parameters, int clockwiseDegrees) {
    var list = new AVPacketSideData(null);
    AVPacketSideData matrix =
        avcodec.av_packet_side_data_new(
            list, new int[1], avcodec.AV_PKT_DATA_DISPLAYMATRIX, 9 * Integer.BYTES, 0);
    avutil.av_display_rotation_set(new IntPointer(matrix.data()), clockwiseDegrees);
    parameters.coded_side_data(list).nb_coded_side_data(1);
  }

  private static AVFrame toYuv(BufferedImage image) {
    AVFrame bgr = blank(image, avutil.AV_PIX_FMT_BGR24);
    check(avutil.av_frame_get_buffer(bgr, 1));
    bgr.data(0).put(Textures.bgr(image));
    AVFrame yuv = blank(image, avutil.AV_PIX_FMT_YUV420P);
    check(swscale.sws_scale_frame(swscale.sws_alloc_context(), yuv, bgr));
    return yuv;
  }

  private static AVFrame blank(BufferedImage image, int format) {
    return avutil.av_frame_alloc().format(format).width(image.getWidth()).height(image.getHeight());
  }

  private static void check(int status) {
    assertThat(status).as("FFmpeg's status").isNotNegative();
  }
}

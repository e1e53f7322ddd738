/** A server's `output`, kept for a test to take. */
export function createTranscript() {
  const transcript = {
    printed: "",
    reported: "",
    output: {
      write: (text) => transcript.printed += text,
      writeError: (text) => transcript.reported += text,
    },
    /** What was printed since the last look, without its last line break. */
    takeOutput() {
      const text = transcript.printed.replace(/\n$/, "");
      transcript.printed = "";
      return text;
    },
    /** What was reported as errors since the last look. */
    takeErrors() {
      const text = transcript.reported;
      transcript.reported = "";
      return text;
    },
  };
  return transcript;
}

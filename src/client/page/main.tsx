import { render } from "preact";

render(<h1>Moonstage</h1>, document.body);

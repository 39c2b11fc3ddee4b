// Writes in a transaction, calls the service named in the argument, and exits without closing.
import { connect } from './connect.js';

const gtx = connect().g.tx().begin();
await gtx.addV('abandoned').call(process.argv[2]).iterate();
process.exit(0);

import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import gremlin from 'gremlin';
import { connect, url } from './connect.js';

const __ = gremlin.process.statics;
const FORMATS = ['application/vnd.graphbinary-v1.0', 'application/vnd.gremlin-v3.0+json'];

for (const mimeType of FORMATS) {
  describe(mimeType, () => {
    const { connection, g } = connect({ mimeType });
    const client = new gremlin.driver.Client(url, { mimeType, traversalSource: 'g' });
    const count = async (source, label) => (await source.V().hasLabel(label).count().next()).value;
    after(() => Promise.all([connection.close(), client.close()]));

    test('a loop, by bytecode and by text', async () => {
      const austin = g.V().has('airport', 'code', 'AUS');
      assert.deepEqual(await austin.repeat(__.out('route')).times(2).dedup().count().toList(), [1044]);
      const text = "g.V().has('code', start).repeat(out('route')).times(3).dedup().count()";
      assert.deepEqual((await client.submit(text, { start: 'AUS' })).toArray(), [2781]);
    });

    test('a path of elements with their properties', async () => {
      const path = (await g.V(1).outE('route').hasId(3749).inV().path().next()).value;
      const [atlanta, route, austin] = path.objects;
      const valueOf = (element, key) => element.properties.find((p) => p.key === key).value;
      assert.equal(valueOf(atlanta, 'code'), 'ATL');
      assert.equal(valueOf(route, 'dist'), 809);
      assert.deepEqual([austin.id, austin.label, valueOf(austin, 'city')], [3, 'airport', 'Austin']);
    });

    test('commit', async () => {
      const label = `kept ${mimeType}`;
      const tx = g.tx();
      const gtx = tx.begin();
      await gtx.addV(label).iterate();
      assert.deepEqual([await count(gtx, label), await count(g, label)], [1, 0]);
      await tx.commit();
      assert.equal(await count(g, label), 1);
    });

    test('rollback', async () => {
      const tx = g.tx();
      const gtx = tx.begin();
      await gtx.addV('dropped').iterate();
      assert.equal(await count(gtx, 'dropped'), 1);
      await tx.rollback();
      assert.equal(await count(g, 'dropped'), 0);
    });

    test('a transaction whose connection drops cannot go on', async () => {
      const tx = g.tx();
      const gtx = tx.begin();
      await gtx.V().limit(1).toList();
      // The driver opens a new socket by itself for the next request.
      await tx._sessionBasedConnection._client._connection.close();
      await assert.rejects(gtx.addV('torn').iterate(), /rolled back because/);
      await assert.rejects(tx.commit(), /Nothing was committed/);
      assert.equal(await count(g, 'torn'), 0);
    });

    test('a refusal names its setting', async () => {
      await assert.rejects(client.submit('1 + 1'), /tendril\.allowGroovy/);
      await assert.rejects(g.inject(1).map(() => 'it.get()').toList(), /tendril\.allowGroovy/);
    });
  });
}

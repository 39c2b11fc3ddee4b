# The queries of complex.gremlin. Posts and comments also have the label "message".

1-friends-by-name: MATCH (me:person {id: $personId}), (f:person {firstName: $firstName}) WHERE f <> me
  MATCH p = shortestPath((me)-[:knows*1..3]-(f))
  WITH f, length(p) AS distance ORDER BY distance, f.lastName, f.id LIMIT 20
  RETURN f {.id, .lastName, distance, .birthday, .creationDate, .gender, browser: f.browserUsed, ip: f.locationIP, .email, .language,
    city: head([(f)-[:isLocatedIn]->(c) | c.name]),
    studies: [(f)-[s:studyAt]->(o)-[:isLocatedIn]->(c) | {name: o.name, year: s.classYear, place: c.name}],
    jobs: [(f)-[w:workAt]->(o)-[:isLocatedIn]->(c) | {name: o.name, year: w.workFrom, place: c.name}]}

2-friends-messages: MATCH (me:person {id: $personId})-[:knows]-(f)<-[:hasCreator]-(m) WHERE m.creationDate <= $date
  WITH f, m ORDER BY m.creationDate DESC, m.id LIMIT 20
  RETURN m {personId: f.id, firstName: f.firstName, lastName: f.lastName, .id, content: coalesce(m.content, m.imageFile), .creationDate}

3-travellers: MATCH (me:person {id: $personId})-[:knows*1..2]-(f:person) WHERE f <> me WITH DISTINCT f
  WHERE NOT EXISTS { (f)-[:isLocatedIn]->()-[:isPartOf]->(home) WHERE home.name IN [$countryX, $countryY] }
  MATCH (f)<-[:hasCreator]-(m)-[:isLocatedIn]->(c:place)
  WHERE $tripStart <= m.creationDate < $tripEnd AND c.name IN [$countryX, $countryY]
  WITH f, count(CASE c.name WHEN $countryX THEN 1 END) AS x, count(CASE c.name WHEN $countryY THEN 1 END) AS y WHERE x > 0 AND y > 0
  WITH f, x, y ORDER BY x + y DESC, f.id LIMIT 20
  RETURN f {.id, .firstName, .lastName, x, y}

4-new-topics: MATCH (me:person {id: $personId})-[:knows]-()<-[:hasCreator]-(p:post)-[:hasTag]->(t) WHERE p.creationDate < $monthLater
  WITH t, count(p) AS posts, min(p.creationDate) AS first WHERE first >= $date
  WITH t.name AS tag, posts ORDER BY posts DESC, tag LIMIT 10
  RETURN {tag: tag, posts: posts}

5-new-groups: MATCH (me:person {id: $personId})-[:knows*1..2]-(f:person) WHERE f <> me WITH DISTINCT f
  MATCH (f)<-[j:hasMember]-(forum) WHERE j.joinDate > $recently
  WITH forum, collect(f) AS members
  OPTIONAL MATCH (forum)-[:containerOf]->(p)-[:hasCreator]->(author) WHERE author IN members
  WITH forum, count(p) AS posts ORDER BY posts DESC, forum.id LIMIT 20
  RETURN forum {.title, posts}

6-related-tags: MATCH (me:person {id: $personId})-[:knows*1..2]-(f:person) WHERE f <> me WITH DISTINCT f
  MATCH (f)<-[:hasCreator]-(p:post)-[:hasTag]->(:tag {name: $tagName}), (p)-[:hasTag]->(t) WHERE t.name <> $tagName
  WITH t.name AS tag, count(p) AS posts ORDER BY posts DESC, tag LIMIT 10
  RETURN {tag: tag, posts: posts}

7-recent-likers: MATCH (me:person {id: $personId})<-[:hasCreator]-(m)<-[l:likes]-(f)
  WITH me, f, m, l.creationDate AS liked ORDER BY liked DESC, m.id
  WITH me, f, head(collect(m)) AS m, max(liked) AS liked ORDER BY liked DESC, f.id LIMIT 20
  RETURN f {.id, .firstName, .lastName, liked, messageId: m.id, content: coalesce(m.content, m.imageFile),
    minutes: toInteger(floor((liked - m.creationDate) / 60000.0)), isNew: NOT EXISTS { (f)-[:knows]-(me) }}

8-recent-replies: MATCH (me:person {id: $personId})<-[:hasCreator]-()<-[:replyOf]-(r)
  WITH r ORDER BY r.creationDate DESC, r.id LIMIT 20
  MATCH (r)-[:hasCreator]->(f)
  RETURN r {personId: f.id, firstName: f.firstName, lastName: f.lastName, .creationDate, .id, .content} ORDER BY r.creationDate DESC, r.id

9-circle-messages: MATCH (me:person {id: $personId})-[:knows*1..2]-(f:person) WHERE f <> me WITH DISTINCT f
  MATCH (f)<-[:hasCreator]-(m) WHERE m.creationDate < $date
  WITH f, m ORDER BY m.creationDate DESC, m.id LIMIT 20
  RETURN m {personId: f.id, firstName: f.firstName, lastName: f.lastName, .id, content: coalesce(m.content, m.imageFile), .creationDate}

10-suggested-friends: MATCH (me:person {id: $personId})-[:knows*2]-(f:person) WHERE f <> me WITH DISTINCT me, f
  WHERE substring(toString(datetime({epochMillis: f.birthday})), 5, 5) IN $birthdays AND NOT EXISTS { (me)-[:knows]-(f) }
  WITH f, COUNT { (f)<-[:hasCreator]-(:post) } AS posts,
    COUNT { (f)<-[:hasCreator]-(p:post) WHERE EXISTS { (p)-[:hasTag]->()<-[:hasInterest]-(me) } } AS common
  WITH f, 2 * common - posts AS score ORDER BY score DESC, f.id LIMIT 10
  RETURN f {.id, .firstName, .lastName, score, .gender, city: head([(f)-[:isLocatedIn]->(c) | c.name])}

11-job-referral: MATCH (me:person {id: $personId})-[:knows*1..2]-(f:person) WHERE f <> me WITH DISTINCT f
  MATCH (f)-[w:workAt]->(o)-[:isLocatedIn]->(:place {name: $workCountry}) WHERE w.workFrom < $year
  WITH f, o, w ORDER BY w.workFrom, f.id, o.name DESC LIMIT 10
  RETURN f {.id, .firstName, .lastName, company: o.name, year: w.workFrom}

12-experts: MATCH (:tagclass {name: $tagClass})<-[:isSubclassOf*0..]-(class) WITH collect(class) AS classes
  MATCH (me:person {id: $personId})-[:knows]-(f)<-[:hasCreator]-(r:comment)-[:replyOf]->(:post)-[:hasTag]->(t)-[:hasType]->(class)
  WHERE class IN classes
  WITH f, collect(DISTINCT t.name) AS tags, count(DISTINCT r) AS replies ORDER BY replies DESC, f.id LIMIT 20
  RETURN f {.id, .firstName, .lastName, tags, replies}

13-distance: MATCH (me:person {id: $personId}), (other:person {id: $otherId})
  OPTIONAL MATCH p = shortestPath((me)-[:knows*]-(other))
  RETURN coalesce(length(p), -1)

14-trusted-paths: MATCH (me:person {id: $personId}), (other:person {id: $otherId})
  MATCH p = allShortestPaths((me)-[:knows*]-(other))
  CALL (p) {
    UNWIND relationships(p) AS pair WITH startNode(pair) AS a, endNode(pair) AS b
    MATCH (a)<-[:hasCreator]-(x)-[r:replyOf]-(y)-[:hasCreator]->(b)
    RETURN toFloat(sum(CASE WHEN endNode(r):post THEN 1.0 ELSE 0.5 END)) AS weight }
  WITH weight, reduce(text = toString(me.id), n IN tail(nodes(p)) | text + '-' + toString(n.id)) AS ids ORDER BY weight DESC, ids
  RETURN {ids: ids, weight: weight}

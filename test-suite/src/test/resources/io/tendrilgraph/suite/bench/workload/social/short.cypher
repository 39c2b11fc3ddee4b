# The queries of short.gremlin.

1-profile: MATCH (me:person {id: $personId})-[:isLocatedIn]->(c)
  RETURN me {.firstName, .lastName, .birthday, ip: me.locationIP, browser: me.browserUsed, cityId: c.id, .gender, .creationDate}

2-recent-messages: MATCH (me:person {id: $personId})<-[:hasCreator]-(m) WITH m ORDER BY m.creationDate DESC, m.id DESC LIMIT 10
  MATCH (m)-[:replyOf*0..]->(p:post)-[:hasCreator]->(a)
  RETURN m {.id, content: coalesce(m.content, m.imageFile), .creationDate, post: p {.id, author: a {.id, .firstName, .lastName}}}
  ORDER BY m.creationDate DESC, m.id DESC

3-friends: MATCH (me:person {id: $personId})-[k:knows]-(f)
  RETURN f {.id, .firstName, .lastName, since: k.creationDate} ORDER BY k.creationDate DESC, f.id

4-content: MATCH (m:message {id: $messageId}) RETURN m {.creationDate, content: coalesce(m.content, m.imageFile)}

5-creator: MATCH (m:message {id: $messageId})-[:hasCreator]->(a) RETURN a {.id, .firstName, .lastName}

6-forum: MATCH (m:message {id: $messageId})-[:replyOf*0..]->(:post)<-[:containerOf]-(forum)-[:hasModerator]->(a)
  RETURN forum {.id, .title, moderator: a {.id, .firstName, .lastName}}

7-replies: MATCH (m:message {id: $messageId})-[:hasCreator]->(author), (m)<-[:replyOf]-(r)-[:hasCreator]->(a)
  RETURN r {.id, .content, .creationDate, author: a {.id, .firstName, .lastName}, knows: EXISTS { (a)-[:knows]-(author) }}
  ORDER BY r.creationDate DESC, a.id, r.id

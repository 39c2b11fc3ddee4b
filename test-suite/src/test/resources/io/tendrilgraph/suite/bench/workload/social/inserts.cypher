# The queries of inserts.gremlin.

1-person: MATCH (c:place {id: $cityId}), (u:organisation {id: $universityId}), (o:organisation {id: $companyId})
  CREATE (new:person {id: $newId, firstName: $firstName, lastName: 'Newcomer', gender: 'female', birthday: $date, creationDate: $now,
    locationIP: '192.0.2.1', browserUsed: 'Firefox', language: 'en', email: 'newcomer@example.org'}),
    (new)-[:isLocatedIn]->(c), (new)-[:studyAt {classYear: $year}]->(u), (new)-[:workAt {workFrom: $year}]->(o)
  WITH new MATCH (t:tag) WHERE t.id IN [$tagId, $otherTagId] CREATE (new)-[:hasInterest]->(t)

2-post-like: MATCH (me:person {id: $personId}), (m:post {id: $postId}) CREATE (me)-[:likes {creationDate: $now}]->(m)

3-comment-like: MATCH (me:person {id: $personId}), (m:comment {id: $commentId}) CREATE (me)-[:likes {creationDate: $now}]->(m)

4-forum: MATCH (me:person {id: $personId})
  CREATE (new:forum {id: $newId, title: 'A new group', creationDate: $now})-[:hasModerator]->(me)
  WITH new MATCH (t:tag) WHERE t.id IN [$tagId, $otherTagId] CREATE (new)-[:hasTag]->(t)

5-membership: MATCH (me:person {id: $personId}), (forum:forum {id: $forumId}) CREATE (forum)-[:hasMember {joinDate: $now}]->(me)

6-post: MATCH (me:person {id: $personId}), (forum:forum {id: $forumId}), (c:place {id: $countryId})
  CREATE (new:post:message {id: $newId, creationDate: $now, locationIP: '192.0.2.1', browserUsed: 'Firefox', language: 'en',
    content: 'Some news', length: 9}), (new)-[:hasCreator]->(me), (forum)-[:containerOf]->(new), (new)-[:isLocatedIn]->(c)
  WITH new MATCH (t:tag) WHERE t.id IN [$tagId, $otherTagId] CREATE (new)-[:hasTag]->(t)

7-comment: MATCH (me:person {id: $personId}), (m:message {id: $messageId}), (c:place {id: $countryId})
  CREATE (new:comment:message {id: $newId, creationDate: $now, locationIP: '192.0.2.1', browserUsed: 'Firefox', content: 'I agree',
    length: 7}), (new)-[:hasCreator]->(me), (new)-[:replyOf]->(m), (new)-[:isLocatedIn]->(c)
  WITH new MATCH (t:tag) WHERE t.id IN [$tagId, $otherTagId] CREATE (new)-[:hasTag]->(t)

8-friendship: MATCH (me:person {id: $personId}), (other:person {id: $otherId}) CREATE (me)-[:knows {creationDate: $now}]->(other)

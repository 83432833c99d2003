BEGIN TRANSACTION;
CREATE TABLE access_policy (
	id INTEGER NOT NULL, 
	secret_key TEXT NOT NULL, 
	two_step_required BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_policy PRIMARY KEY (id)
);
INSERT INTO "access_policy" VALUES(1,'y3IBB5XpjSZhS-Mg3ejy11Ou9ocUZ7jtsLtxaLOfMp0',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0010');
CREATE TABLE alert_events (
	id INTEGER NOT NULL, 
	alert_id TEXT NOT NULL, 
	happening TEXT NOT NULL, 
	author TEXT NOT NULL, 
	text TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_alert_events PRIMARY KEY (id), 
	CONSTRAINT fk_alert_events_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE
);
INSERT INTO "alert_events" VALUES(1,'a20ac39b320d5ad618ca','acknowledged','system','','2027-01-11 15:00:20.000000');
INSERT INTO "alert_events" VALUES(2,'a20ac39b320d5ad618ca','noted','system','Left a message.','2027-01-11 15:00:20.000000');
CREATE TABLE alerts (
	id TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	urgency INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	patient_id TEXT, 
	team_id TEXT, 
	survey_id TEXT, 
	phone TEXT, 
	reason TEXT NOT NULL, 
	details JSON NOT NULL, 
	created_at DATETIME NOT NULL, acknowledged_at DATETIME, acknowledged_by TEXT, resolved_at DATETIME, resolved_by TEXT, outcome TEXT, moved_at DATETIME, notify_at DATETIME, unnotified_since DATETIME, escalated_at DATETIME, 
	CONSTRAINT pk_alerts PRIMARY KEY (id), 
	CONSTRAINT fk_alerts_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT fk_alerts_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE, 
	CONSTRAINT fk_alerts_team_id FOREIGN KEY(team_id) REFERENCES teams (id), 
	CONSTRAINT uq_alerts_survey_id UNIQUE (survey_id)
);
INSERT INTO "alerts" VALUES('a20ac39b320d5ad618ca','decline',1,'acknowledged','3d9a892c56019041b63f','52ff8b4d3286b14b5405','657747db537ee6f204df',NULL,'Gardening fell from 4 on 4 Jan 2027 to 0 on 11 Jan 2027: 4 points worse, where 2 or more counts as large.','{"scales": ["total"], "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Impossible"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Impossible"}]}','2027-01-11 15:00:20.000000','2027-01-11 15:00:20.000000','system',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE answers (
	survey_id TEXT NOT NULL, 
	item TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	choice DOUBLE, 
	value DOUBLE, 
	text TEXT, 
	given_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY (survey_id, item), 
	CONSTRAINT fk_answers_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE
);
INSERT INTO "answers" VALUES('f3bc2903a3ca4642f80f','dig',1,1.0,2.0,'1','2027-01-04 15:00:05.000000');
INSERT INTO "answers" VALUES('f3bc2903a3ca4642f80f','rake',2,1.0,2.0,'1','2027-01-04 15:00:10.000000');
INSERT INTO "answers" VALUES('657747db537ee6f204df','dig',1,3.0,0.0,'3','2027-01-11 15:00:15.000000');
INSERT INTO "answers" VALUES('657747db537ee6f204df','rake',2,3.0,0.0,'3','2027-01-11 15:00:20.000000');
CREATE TABLE api_tokens (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	secret_hash TEXT NOT NULL, 
	read_only BOOLEAN NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_tokens PRIMARY KEY (id), 
	CONSTRAINT uq_api_tokens_secret_hash UNIQUE (secret_hash)
);
INSERT INTO "api_tokens" VALUES('2705a5bdc80b85411eff','tests','805e666dc460624e077e69fe70eb4da24faac1a7b390c4f7ebde0f77577540eb',0,'2027-01-04 15:00:00.000000',NULL);
CREATE TABLE audit_entries (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	action TEXT NOT NULL, 
	subject_id TEXT, 
	patient_id TEXT, 
	CONSTRAINT pk_audit_entries PRIMARY KEY (id)
);
INSERT INTO "audit_entries" VALUES(1,'2027-01-04 15:00:00.000000','token tests','team.created','52ff8b4d3286b14b5405',NULL);
INSERT INTO "audit_entries" VALUES(2,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'3d9a892c56019041b63f');
INSERT INTO "audit_entries" VALUES(3,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'5d09c8c11054a7bbd007');
INSERT INTO "audit_entries" VALUES(4,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'ecf186794c8ecac7e5e6');
INSERT INTO "audit_entries" VALUES(5,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'a856a70f9f63f57c3f18');
INSERT INTO "audit_entries" VALUES(6,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'c377df03cf6f16d7b684');
INSERT INTO "audit_entries" VALUES(7,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'03be36df04ad9b75e6c0');
INSERT INTO "audit_entries" VALUES(8,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'6171b6a8422a31cf5e90');
INSERT INTO "audit_entries" VALUES(9,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'996d8ebbf79808e256a8');
INSERT INTO "audit_entries" VALUES(10,'2027-01-04 15:00:00.000000','token tests','survey.started','f3bc2903a3ca4642f80f','3d9a892c56019041b63f');
INSERT INTO "audit_entries" VALUES(11,'2027-01-11 15:00:10.000000','token tests','survey.started','657747db537ee6f204df','3d9a892c56019041b63f');
INSERT INTO "audit_entries" VALUES(12,'2027-01-11 15:00:20.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(13,'2027-01-12 15:00:20.000000','token tests','survey.started','d6d33a2c25c50c30fe76','5d09c8c11054a7bbd007');
INSERT INTO "audit_entries" VALUES(14,'2027-01-12 15:00:20.000000','token tests','survey.started','1cf1b88ceebe236ea833','ecf186794c8ecac7e5e6');
INSERT INTO "audit_entries" VALUES(15,'2027-01-12 15:00:20.000000','token tests','survey.started','0a15bad4d021efd31467','a856a70f9f63f57c3f18');
INSERT INTO "audit_entries" VALUES(16,'2027-01-12 15:00:20.000000','token tests','survey.started','6f5ca271a492088a6c92','996d8ebbf79808e256a8');
INSERT INTO "audit_entries" VALUES(17,'2027-01-12 15:00:20.000000','clinician','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(18,'2027-01-12 15:01:10.000000','token tests','patient.enrolled',NULL,'41e1d75daf97d1730032');
INSERT INTO "audit_entries" VALUES(19,'2027-01-12 15:01:10.000000','command line','patient.erased',NULL,'996d8ebbf79808e256a8');
CREATE TABLE checkpoints (
	name TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_checkpoints PRIMARY KEY (name)
);
INSERT INTO "checkpoints" VALUES('first_started','2027-01-04 15:00:00.000000');
INSERT INTO "checkpoints" VALUES('texts_fetched','2027-01-04 15:00:00.000000');
CREATE TABLE consent_records (
	id INTEGER NOT NULL, 
	patient_id TEXT NOT NULL, 
	given BOOLEAN NOT NULL, 
	method TEXT NOT NULL, 
	detail TEXT, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_consent_records PRIMARY KEY (id), 
	CONSTRAINT fk_consent_records_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "consent_records" VALUES(1,'3d9a892c56019041b63f',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(2,'5d09c8c11054a7bbd007',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(3,'ecf186794c8ecac7e5e6',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(4,'a856a70f9f63f57c3f18',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(5,'c377df03cf6f16d7b684',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(6,'6171b6a8422a31cf5e90',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(8,'3d9a892c56019041b63f',0,'staff','system','2027-01-12 15:01:10.000000');
CREATE TABLE erasures (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_theirs BOOLEAN NOT NULL, 
	text_ids JSON NOT NULL, 
	erased_at DATETIME NOT NULL, 
	CONSTRAINT pk_erasures PRIMARY KEY (id)
);
INSERT INTO "erasures" VALUES('78a842bebec20ad3cc2a','996d8ebbf79808e256a8','+12025550117',1,'[]','2027-01-12 15:01:10.000000');
CREATE TABLE idempotency_records (
	"key" TEXT NOT NULL, 
	part TEXT NOT NULL, 
	content TEXT NOT NULL, 
	patient_id TEXT, 
	alert_id TEXT, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_idempotency_records PRIMARY KEY ("key", part), 
	CONSTRAINT fk_idempotency_records_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_idempotency_records_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "idempotency_records" VALUES('00685b748923e62ad37a35d1099efe1b85e44f759e2bd81dd59234d5c20c22fc','request','dd341684ea807f88e730d7b48e7b9559f3d99e18cf98dc019fff932d5f446219',NULL,NULL,'2027-01-13 15:01:10.000000');
INSERT INTO "idempotency_records" VALUES('00685b748923e62ad37a35d1099efe1b85e44f759e2bd81dd59234d5c20c22fc','response','{"id":"41e1d75daf97d1730032","external_id":"new","name":"Synthetic newcomer","phone":"+12025550130","timezone":"America/Chicago","team_id":"52ff8b4d3286b14b5405","consented":false,"texting":"awaiting_consent","status":"active","by_link":false,"thresholds":{},"created_at":"2027-01-12T15:01:10+00:00"}
','41e1d75daf97d1730032',NULL,'2027-01-13 15:01:10.000000');
CREATE TABLE instructions (
	position INTEGER NOT NULL, 
	id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	content TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	due_at DATETIME NOT NULL, 
	CONSTRAINT pk_instructions PRIMARY KEY (position), 
	CONSTRAINT uq_instructions_id UNIQUE (id)
);
INSERT INTO "instructions" VALUES(1,'20d9790b5f8a43269623f4830c960a95','+12025550114','{"id":"20d9790b5f8a43269623f4830c960a95","kind":"start_survey","person":{"id":"c377df03cf6f16d7b684","name":"Synthetic invited","consent":"given","how_often":null},"survey":{"id":"7ca383560f1f35369df7","patient_id":"c377df03cf6f16d7b684","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{}}}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(2,'ecc3a0a6b550499b999cdf18b38f3dc8','+12025550115','{"id":"ecc3a0a6b550499b999cdf18b38f3dc8","kind":"start_survey","person":{"id":"03be36df04ad9b75e6c0","name":"Synthetic asked","consent":"to_ask","how_often":null},"survey":{"id":"34b50466c3a3f0c11726","patient_id":"03be36df04ad9b75e6c0","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{}}}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(3,'b62b0c6cede34b74b1b0e293a924dd55','+12025550115','{"id":"b62b0c6cede34b74b1b0e293a924dd55","kind":"cancel_survey","survey_id":"34b50466c3a3f0c11726"}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(4,'f241503c1c5f4a40b049329bad115bde','+12025550110','{"id":"f241503c1c5f4a40b049329bad115bde","kind":"stop_texting"}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(5,'5bbf5cedcd6847299ab8f1482e808878','+12025550130','{"id":"5bbf5cedcd6847299ab8f1482e808878","kind":"add_person","person":{"id":"41e1d75daf97d1730032","name":"Synthetic newcomer","consent":"to_ask","how_often":null},"number_checked":true}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(6,'78a842bebec20ad3cc2a','+12025550117','{"id":"78a842bebec20ad3cc2a","kind":"remove_person","patient_id":"996d8ebbf79808e256a8","is_erased":true}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
CREATE TABLE instrument_versions (
	digest TEXT NOT NULL, 
	definition TEXT NOT NULL, 
	CONSTRAINT pk_instrument_versions PRIMARY KEY (digest)
);
INSERT INTO "instrument_versions" VALUES('a0e198efc8ec92ed','{"format":1,"id":"garden","title":"Gardening","patient_title":"health","citation":"","licence":"","remarks":[],"loinc":null,"items":[{"id":"dig","stem":"This week:","text":"How was digging?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null},{"label":"Hard","value":1.0,"also_written":null,"loinc":null},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null}],"number_range":null,"loinc":null},{"id":"rake","stem":null,"text":"How was raking?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null},{"label":"Hard","value":1.0,"also_written":null,"loinc":null},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null}],"number_range":null,"loinc":null}],"withdrawn":[],"scales":[{"id":"total","title":"Gardening","higher_is":"better","low":0.0,"high":4.0,"items":["dig","rake"],"se":null,"bands":[],"threshold":{"size":2.0,"floor":null,"z":2.33,"enabled":true},"backup_for":[],"loinc":null,"method":"sum","divide_by":1.0,"decimals":2}],"adaptive":null,"ware":null}');
CREATE TABLE lines (
	phone TEXT NOT NULL, 
	opted_out BOOLEAN NOT NULL, 
	unreachable_code INTEGER, 
	conversation TEXT, 
	saved_at DATETIME, 
	wake_at DATETIME, 
	CONSTRAINT pk_lines PRIMARY KEY (phone)
);
INSERT INTO "lines" VALUES('+12025550110',1,NULL,'{"format":1,"people":[{"id":"3d9a892c56019041b63f","name":"Synthetic declined","consent":"given","how_often":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"3d9a892c56019041b63f","last_answer":"3","last_answer_at":"2027-01-11T15:00:20Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-11 15:00:20.000000',NULL);
INSERT INTO "lines" VALUES('+12025550111',0,NULL,'{"format":1,"people":[{"id":"5d09c8c11054a7bbd007","name":"Synthetic half_done","consent":"given","how_often":null}],"survey":{"id":"d6d33a2c25c50c30fe76","patient_id":"5d09c8c11054a7bbd007","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"9ffa9cbc16ece1411638","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"5d09c8c11054a7bbd007","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550112',0,NULL,'{"format":1,"people":[{"id":"ecf186794c8ecac7e5e6","name":"Synthetic finished","consent":"given","how_often":null}],"survey":{"id":"1cf1b88ceebe236ea833","patient_id":"ecf186794c8ecac7e5e6","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"8de8b79cdaf0efd09ead","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"ecf186794c8ecac7e5e6","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550113',0,NULL,'{"format":1,"people":[{"id":"a856a70f9f63f57c3f18","name":"Synthetic stopped","consent":"given","how_often":null}],"survey":{"id":"0a15bad4d021efd31467","patient_id":"a856a70f9f63f57c3f18","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"b25bdfe5027359a88c5f","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"a856a70f9f63f57c3f18","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550114',0,NULL,'{"format":1,"people":[{"id":"c377df03cf6f16d7b684","name":"Synthetic invited","consent":"given","how_often":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550115',0,NULL,'{"format":1,"people":[{"id":"03be36df04ad9b75e6c0","name":"Synthetic asked","consent":"asked","how_often":null}],"survey":null,"consent_request":{"patient_id":"03be36df04ad9b75e6c0","yields_at":"2027-01-05T15:00:00Z"},"prompt":{"copies":[{"message_id":"a6b2240e2212b3ebd98f","status":"sent","left_at":"2027-01-04T15:00:00Z","attempt":1,"composed_at":"2027-01-04T15:00:00Z","fingerprint":"8822af32540a6125"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"03be36df04ad9b75e6c0","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550116',0,NULL,'{"format":1,"people":[{"id":"6171b6a8422a31cf5e90","name":"Synthetic parked","consent":"given","how_often":null}],"survey":{"id":"a589bafc0640ee7446ef","patient_id":"6171b6a8422a31cf5e90","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"b80b0c9eb5529f69af20/garden","link":null,"invited":true,"remind_at":[],"answers":{"dig":2.0}},"consent_request":null,"prompt":{"copies":[{"message_id":"47be4d94030f378815ba","status":"replied","left_at":"2027-01-12T15:00:25Z","attempt":0,"composed_at":"2027-01-12T15:00:25Z","fingerprint":"8b691cae5d2bfc01"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"6171b6a8422a31cf5e90","last_answer":"2","last_answer_at":"2027-01-12T15:00:25Z","replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:25.000000','2027-01-14 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550117',0,NULL,'{"format":1,"people":[{"id":"996d8ebbf79808e256a8","name":"Synthetic erased","consent":"given","how_often":null}],"survey":{"id":"6f5ca271a492088a6c92","patient_id":"996d8ebbf79808e256a8","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"911f4b07b48acf146091","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"996d8ebbf79808e256a8","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550199',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-11 15:00:20.000000',NULL);
CREATE TABLE messages (
	position INTEGER NOT NULL, 
	id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	patient_id TEXT, 
	body TEXT NOT NULL, 
	status TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	media_count INTEGER NOT NULL, 
	reading TEXT, 
	awaits_staff_since DATETIME, 
	purpose TEXT, 
	author TEXT, 
	alert_id TEXT, 
	segments INTEGER NOT NULL, 
	lane INTEGER, 
	any_hour_until DATETIME, 
	due_at DATETIME, 
	attempt INTEGER NOT NULL, 
	failures INTEGER NOT NULL, 
	left_at DATETIME, 
	sid TEXT, 
	error_code INTEGER, 
	withheld_because TEXT, 
	CONSTRAINT pk_messages PRIMARY KEY (position), 
	CONSTRAINT fk_messages_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_messages_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT uq_messages_id UNIQUE (id)
);
INSERT INTO "messages" VALUES(1,'a6b2240e2212b3ebd98f','+12025550115','03be36df04ad9b75e6c0','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SMd647e99ecbdf4be69399900cbca28bad',NULL,NULL);
INSERT INTO "messages" VALUES(2,'0843f0562f841087654c','+12025550110','3d9a892c56019041b63f','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SM4a407ee70e4d42818d3e2e9447d7a191',NULL,NULL);
INSERT INTO "messages" VALUES(3,'SM6c3b6ee591464307930a7992e1c52cd0','+12025550110','3d9a892c56019041b63f','1','received','2027-01-04 15:00:05.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(4,'311827a6f64c3d7e3c3f','+12025550110','3d9a892c56019041b63f','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:05.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-04 15:15:05.000000',NULL,0,0,'2027-01-04 15:00:05.000000','SMb9f7f72d000f438ea9dad868b818c65b',NULL,NULL);
INSERT INTO "messages" VALUES(5,'SMe0bfab597c7647afbbad5f9ebc32fbea','+12025550110','3d9a892c56019041b63f','1','received','2027-01-04 15:00:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(6,'cbb84c18384a7011aeb1','+12025550110','3d9a892c56019041b63f','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-04 15:00:10.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-04 15:15:10.000000',NULL,0,0,'2027-01-04 15:00:10.000000','SM764b966f86944d6299a35cf8bf53e848',NULL,NULL);
INSERT INTO "messages" VALUES(7,'756f7d06d172c034a4bc','+12025550110','3d9a892c56019041b63f','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-11 15:00:10.000000','SM72888af14b044d94a693d42485af1fc4',NULL,NULL);
INSERT INTO "messages" VALUES(8,'SM79d7cdb2b56046bda851187b407989c0','+12025550110','3d9a892c56019041b63f','3','received','2027-01-11 15:00:15.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(9,'da18efb2de4cd017b1a7','+12025550110','3d9a892c56019041b63f','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:15.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-11 15:15:15.000000',NULL,0,0,'2027-01-11 15:00:15.000000','SM5729cc7f3ff6493cbcbb6b1e96298d8b',NULL,NULL);
INSERT INTO "messages" VALUES(10,'SM6a955048dedd42f9a2742794c7a9a454','+12025550110','3d9a892c56019041b63f','3','received','2027-01-11 15:00:20.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(11,'6362f36c5c9e89865baf','+12025550110','3d9a892c56019041b63f','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-11 15:15:20.000000',NULL,0,0,'2027-01-11 15:00:20.000000','SM7ce84de59a78401090b021b14662fc45',NULL,NULL);
INSERT INTO "messages" VALUES(12,'ebe57d9d7f6471b264c6','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/a20ac39b320d5ad618ca','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'team',NULL,'a20ac39b320d5ad618ca',1,0,NULL,NULL,1,0,'2027-01-11 15:00:20.000000','SM44725db9b5424a6aa5fe764429b0b4ab',NULL,NULL);
INSERT INTO "messages" VALUES(13,'0c1bfd2be3393f2027ae','+12025550116','6171b6a8422a31cf5e90','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM123d8a2d8a994737bcd717465b534685',NULL,NULL);
INSERT INTO "messages" VALUES(14,'9ffa9cbc16ece1411638','+12025550111','5d09c8c11054a7bbd007','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SMbc3d7241b2c8427cb154a1a74c19984d',NULL,NULL);
INSERT INTO "messages" VALUES(15,'8de8b79cdaf0efd09ead','+12025550112','ecf186794c8ecac7e5e6','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SMb538d1695ec54d2aa1786f3a518e3799',NULL,NULL);
INSERT INTO "messages" VALUES(16,'b25bdfe5027359a88c5f','+12025550113','a856a70f9f63f57c3f18','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM1cce6a45060f41b19ccafa35051133e4',NULL,NULL);
CREATE TABLE notifications (
	id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	alert_id TEXT, 
	occasion TEXT NOT NULL, 
	is_urgent BOOLEAN NOT NULL, 
	is_housekeeping BOOLEAN NOT NULL, 
	channel TEXT NOT NULL, 
	address TEXT NOT NULL, 
	to_backup BOOLEAN NOT NULL, 
	text TEXT NOT NULL, 
	link TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	delivery TEXT NOT NULL, 
	error TEXT, 
	due_at DATETIME, 
	attempt INTEGER NOT NULL, 
	message_id TEXT, 
	watch_until DATETIME, 
	CONSTRAINT pk_notifications PRIMARY KEY (id), 
	CONSTRAINT fk_notifications_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_notifications_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE SET NULL, 
	CONSTRAINT fk_notifications_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "notifications" VALUES('74181bfe8832c533b8e6','52ff8b4d3286b14b5405','a20ac39b320d5ad618ca','alert.opened',0,0,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/a20ac39b320d5ad618ca','https://surveys.clinic.test/alerts/a20ac39b320d5ad618ca','2027-01-11 15:00:20.000000','delivered',NULL,NULL,0,'ebe57d9d7f6471b264c6',NULL);
CREATE TABLE occurrences (
	id INTEGER NOT NULL, 
	schedule_id TEXT NOT NULL, 
	day DATE, 
	at DATETIME NOT NULL, 
	outcome TEXT NOT NULL, 
	survey_ids JSON NOT NULL, 
	CONSTRAINT pk_occurrences PRIMARY KEY (id), 
	CONSTRAINT fk_occurrences_schedule_id FOREIGN KEY(schedule_id) REFERENCES schedules (id) ON DELETE CASCADE, 
	CONSTRAINT uq_occurrences_schedule_id_day UNIQUE (schedule_id, day)
);
INSERT INTO "occurrences" VALUES(1,'b80b0c9eb5529f69af20','2027-01-12','2027-01-12 15:00:20.000000','open','["a589bafc0640ee7446ef"]');
CREATE TABLE parked_turns (
	id INTEGER NOT NULL, 
	turn TEXT NOT NULL, 
	error TEXT NOT NULL, 
	parked_at DATETIME NOT NULL, 
	CONSTRAINT pk_parked_turns PRIMARY KEY (id)
);
INSERT INTO "parked_turns" VALUES(1,'{"id":"SMb68ba109548d4a7bb98924f09a5bbcf3","phone":"+12025550116","at":"2027-01-12T15:00:25Z","events":[{"sid":"SMb68ba109548d4a7bb98924f09a5bbcf3","body":"2","media_count":0,"written_at":"2027-01-12T15:00:25Z","patient_id":"6171b6a8422a31cf5e90","reading":"answer","for_staff":false,"kind":"text_received"},{"survey_id":"a589bafc0640ee7446ef","item":"dig","position":1,"choice":2.0,"value":1.0,"text":"2","kind":"answer_given"},{"message_id":"47be4d94030f378815ba","body":"(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","patient_id":"6171b6a8422a31cf5e90","purpose":"prompt","as_reply":true,"any_hour_until":"2027-01-12T15:15:25Z","kind":"text_composed"}],"wake_at":"2027-01-14T15:00:20Z","format":1}','ValueError','2027-01-12 15:00:25.000000');
CREATE TABLE "patients" (
	id TEXT NOT NULL, 
	external_id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	timezone TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	status TEXT NOT NULL, 
	consented BOOLEAN NOT NULL, 
	by_link BOOLEAN NOT NULL, 
	thresholds JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	search_key TEXT DEFAULT ('') NOT NULL, 
	paused_by_staff BOOLEAN DEFAULT 0 NOT NULL, 
	left_with_wrong_number BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_patients PRIMARY KEY (id), 
	CONSTRAINT uq_patients_external_id UNIQUE (external_id), 
	CONSTRAINT fk_patients_team_id FOREIGN KEY(team_id) REFERENCES teams (id)
);
INSERT INTO "patients" VALUES('3d9a892c56019041b63f','declined','Synthetic declined','+12025550110','America/New_York','52ff8b4d3286b14b5405','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic declined declined +12025550110',0,0);
INSERT INTO "patients" VALUES('5d09c8c11054a7bbd007','half_done','Synthetic half_done','+12025550111','America/New_York','52ff8b4d3286b14b5405','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic half_done half_done +12025550111',0,0);
INSERT INTO "patients" VALUES('ecf186794c8ecac7e5e6','finished','Synthetic finished','+12025550112','America/New_York','52ff8b4d3286b14b5405','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic finished finished +12025550112',0,0);
INSERT INTO "patients" VALUES('a856a70f9f63f57c3f18','stopped','Synthetic stopped','+12025550113','America/New_York','52ff8b4d3286b14b5405','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic stopped stopped +12025550113',0,0);
INSERT INTO "patients" VALUES('c377df03cf6f16d7b684','invited','Synthetic invited','+12025550114','America/New_York','52ff8b4d3286b14b5405','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic invited invited +12025550114',0,0);
INSERT INTO "patients" VALUES('03be36df04ad9b75e6c0','asked','Synthetic asked','+12025550115','America/New_York','52ff8b4d3286b14b5405','active',0,0,'{}','2027-01-04 15:00:00.000000','synthetic asked asked +12025550115',0,0);
INSERT INTO "patients" VALUES('6171b6a8422a31cf5e90','parked','Synthetic parked','+12025550116','America/New_York','52ff8b4d3286b14b5405','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic parked parked +12025550116',0,0);
INSERT INTO "patients" VALUES('41e1d75daf97d1730032','new','Synthetic newcomer','+12025550130','America/Chicago','52ff8b4d3286b14b5405','active',0,0,'{}','2027-01-12 15:01:10.000000','synthetic newcomer new +12025550130',0,0);
CREATE TABLE programmes (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	instrument_ids JSON NOT NULL, 
	timing JSON NOT NULL, 
	window_hours INTEGER NOT NULL, 
	reminder_hours JSON NOT NULL, 
	by_link BOOLEAN NOT NULL, 
	thresholds JSON NOT NULL, 
	misses_to_alert INTEGER, 
	created_at DATETIME NOT NULL, 
	archived_at DATETIME, 
	CONSTRAINT pk_programmes PRIMARY KEY (id), 
	CONSTRAINT uq_programmes_name UNIQUE (name)
);
INSERT INTO "programmes" VALUES('75a85df78dc1cf202bc5','Knees','["garden"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL);
CREATE TABLE pseudonym_keys (
	id INTEGER NOT NULL, 
	secret TEXT NOT NULL, 
	CONSTRAINT pk_pseudonym_keys PRIMARY KEY (id)
);
INSERT INTO "pseudonym_keys" VALUES(1,'444791bbc5a32240d73f07d2f26ce8d9713d35871d54aed6f35560156b4b9702');
CREATE TABLE recorded_turns (
	id TEXT NOT NULL, 
	recorded_at DATETIME NOT NULL, 
	CONSTRAINT pk_recorded_turns PRIMARY KEY (id)
);
INSERT INTO "recorded_turns" VALUES('a9377e3b1514466999172762d8a5a3e7','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('ef3f311005eb44d7b171de9b21f6f394','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('9f094e4cb6e24ca7888835930322ce88','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('7cab3305a5b545dabeb05b283059fe7e','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('494578f73d6c4763a84647ea288c16cc','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('SM79d7cdb2b56046bda851187b407989c0','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('0f3f3ded5a674489b725ae80c9281089','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('4008afefc96347ca9f0ff1326be1133c','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SM6a955048dedd42f9a2742794c7a9a454','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('44ca2b743edc4d958d6adb78b61ae9e6','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d9e2cd2d7189482caa481afba8a81426','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('c795ac613e124c46a399eeac443a0243','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('78e237fc3fdb4e25886bb8d3673bf8e5','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('10af0ce71d814d95a146ab2de947b7a4','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('826f465001a443099d1bbd8cfbfbd43d','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('56b245946ec348dbbd18864a960766d2','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('30c24516b8854fcb9365309e599fa914','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('252d3a9a32a146a5a5197c303d4f0e35','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('60ade505c34e456da38af448a8e2aec3','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('408a974c05b54c8c9304d3bb62657582','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('df4fda5463fe4d77823686e15d8ca230','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('8277b9893d4746559ab1e0083b8433f9','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('da4e773290f24e86a220ad5bb035c4a4','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('5a0eda8820c248d8b316559f39992b4f','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('aaa179ef6158456daa0c66e47e7f4034','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('54751b55a9964a6a904254aa2375c402','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('41983bfd9eaa4a44a77071bf1d3162a7','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d461d62027e24c74933f12f30c195209','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('10d7ac0894fb4ff69516c93234a1d3d2','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('c897de62712f43129d506b6b86f1b135','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('84417bfe8de34cf098851c6f6f27b6cd','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d1d4cbbb48904e66a48496a8deedf3ff','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('f7d897e86293447a81dfd738cd8ed3af','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('03a2570ce97245acaa8cf8f1ab436f5c','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('5105147ba7a940dc8556c19683386894','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('7f0adc367340467193bcff28f114cc25','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('208dfb3752b9441f8000abc2816b1371','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('ec709d40fd274b5cbc5ea1b8f3af4de0','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('247f44d142c04d369bb5cb50c96bd8f9','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('97e3eba83c4741c592fea93370f4e6fb','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SMb68ba109548d4a7bb98924f09a5bbcf3','2027-01-12 15:00:25.000000');
CREATE TABLE roster_uploads (
	id TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	content BLOB NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_roster_uploads PRIMARY KEY (id)
);
INSERT INTO "roster_uploads" VALUES('4c6d37cb56375d65c698','system',X'78015D8FC16AC3300C865FA5E8DAC0928C1CE6DBD823EC588A511DA531D852B11DDA2EE4DD6B37A5A5BB08E9FF7EF44BBB19829C23A8DD0C3CF90305506D05744914189DB63D28F8820A183DE5F6F7CA69A464CDC6D998A8CFE4340A17B46DDABAEDBAAE6E3E9B2C27EBE96F25DF9E8235F8F133E67A9402093D289E9CABC00847E2B2EB219C821C03FA92B73A90CD2841F7989E52D9AC6DD43D0D38B9046A401769D9E773821C1CF9F2D26BD24626CEAE3A3F2289EE70A9E6B73BFEC52EFB1B73A560D3','2027-01-12 15:31:10.000000');
CREATE TABLE schedules (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	programme_id TEXT NOT NULL, 
	status TEXT NOT NULL, 
	starts_on DATE NOT NULL, 
	anchor_date DATE, 
	last_day DATE, 
	next_day DATE, 
	due_at DATETIME, 
	check_at DATETIME, 
	unanswered_in_a_row INTEGER NOT NULL, 
	team_was_told BOOLEAN NOT NULL, 
	set_aside_at DATETIME, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_schedules PRIMARY KEY (id), 
	CONSTRAINT fk_schedules_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT fk_schedules_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id), 
	CONSTRAINT uq_schedules_patient_id_programme_id UNIQUE (patient_id, programme_id)
);
INSERT INTO "schedules" VALUES('b80b0c9eb5529f69af20','6171b6a8422a31cf5e90','75a85df78dc1cf202bc5','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
CREATE TABLE scores (
	survey_id TEXT NOT NULL, 
	scale TEXT NOT NULL, 
	value DOUBLE NOT NULL, 
	se DOUBLE, 
	method TEXT NOT NULL, 
	metric TEXT NOT NULL, 
	can_alert BOOLEAN NOT NULL, 
	CONSTRAINT pk_scores PRIMARY KEY (survey_id, scale), 
	CONSTRAINT fk_scores_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE
);
INSERT INTO "scores" VALUES('f3bc2903a3ca4642f80f','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('657747db537ee6f204df','total',0.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
CREATE TABLE surveys (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	instrument_id TEXT NOT NULL, 
	instrument_digest TEXT NOT NULL, 
	scoring_digest TEXT, 
	status TEXT NOT NULL, 
	series TEXT, 
	thresholds JSON NOT NULL, 
	link_hash TEXT, 
	created_at DATETIME NOT NULL, 
	invited_at DATETIME, 
	expires_at DATETIME, 
	ended_at DATETIME, 
	score_due_at DATETIME, 
	taken_at DATETIME, 
	is_partial BOOLEAN NOT NULL, 
	alerted_scales JSON NOT NULL, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_instrument_digest FOREIGN KEY(instrument_digest) REFERENCES instrument_versions (digest), 
	CONSTRAINT fk_surveys_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT fk_surveys_scoring_digest FOREIGN KEY(scoring_digest) REFERENCES instrument_versions (digest)
);
INSERT INTO "surveys" VALUES('f3bc2903a3ca4642f80f','3d9a892c56019041b63f','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-04 15:00:00.000000','2027-01-04 15:00:00.000000','2027-01-06 15:00:00.000000','2027-01-04 15:00:10.000000',NULL,'2027-01-04 15:00:10.000000',0,'[]');
INSERT INTO "surveys" VALUES('657747db537ee6f204df','3d9a892c56019041b63f','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 15:00:10.000000','2027-01-11 15:00:10.000000','2027-01-13 15:00:10.000000','2027-01-11 15:00:20.000000',NULL,'2027-01-11 15:00:20.000000',0,'["total"]');
INSERT INTO "surveys" VALUES('a589bafc0640ee7446ef','6171b6a8422a31cf5e90','garden','a0e198efc8ec92ed',NULL,'in_progress','b80b0c9eb5529f69af20/garden','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('d6d33a2c25c50c30fe76','5d09c8c11054a7bbd007','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('1cf1b88ceebe236ea833','ecf186794c8ecac7e5e6','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('0a15bad4d021efd31467','a856a70f9f63f57c3f18','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('7ca383560f1f35369df7','c377df03cf6f16d7b684','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('34b50466c3a3f0c11726','03be36df04ad9b75e6c0','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,'[]');
CREATE TABLE "team_contacts" (
	id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	channel TEXT NOT NULL, 
	address TEXT NOT NULL, 
	is_backup BOOLEAN DEFAULT 0 NOT NULL, 
	last_reached_at DATETIME, 
	last_error TEXT, 
	last_error_at DATETIME, 
	CONSTRAINT pk_team_contacts PRIMARY KEY (id), 
	CONSTRAINT fk_team_contacts_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "team_contacts" VALUES('0c426acf26529938e603','52ff8b4d3286b14b5405','sms','+12025550199',0,'2027-01-11 15:00:20.000000',NULL,NULL);
CREATE TABLE teams (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	created_at DATETIME NOT NULL, acknowledge_minutes INTEGER DEFAULT '60' NOT NULL, webhook_secret TEXT, housekeeping_told_at DATETIME, 
	CONSTRAINT pk_teams PRIMARY KEY (id)
);
INSERT INTO "teams" VALUES('52ff8b4d3286b14b5405','Joints','2027-01-04 15:00:00.000000',60,NULL,NULL);
CREATE TABLE user_sessions (
	secret_hash TEXT NOT NULL, 
	user_id TEXT NOT NULL, 
	awaiting_code BOOLEAN NOT NULL, 
	offered_totp_secret TEXT, 
	started_at DATETIME NOT NULL, 
	last_active_at DATETIME NOT NULL, 
	CONSTRAINT pk_user_sessions PRIMARY KEY (secret_hash), 
	CONSTRAINT fk_user_sessions_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "user_sessions" VALUES('3e7f169e319628daf85e22ef3cfd0cee96afdd45992bd847783a0f72e076aecc','fe4d9ac7385e6eba20b5',0,NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000');
CREATE TABLE user_teams (
	user_id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	CONSTRAINT pk_user_teams PRIMARY KEY (user_id, team_id), 
	CONSTRAINT fk_user_teams_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_user_teams_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "user_teams" VALUES('fe4d9ac7385e6eba20b5','52ff8b4d3286b14b5405');
CREATE TABLE users (
	id TEXT NOT NULL, 
	username TEXT NOT NULL, 
	name TEXT NOT NULL, 
	role TEXT NOT NULL, 
	active BOOLEAN NOT NULL, 
	password_hash TEXT NOT NULL, 
	password_is_temporary BOOLEAN NOT NULL, 
	totp_secret TEXT, 
	totp_last_step INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	last_signed_in_at DATETIME, 
	CONSTRAINT pk_users PRIMARY KEY (id), 
	CONSTRAINT uq_users_username UNIQUE (username)
);
INSERT INTO "users" VALUES('fe4d9ac7385e6eba20b5','clinician','Test Clinician','clinician',1,'$argon2id$v=19$m=8,t=1,p=1$iohyAlSuJK0$BJ2QAg',0,NULL,0,'2027-01-12 15:00:20.000000',NULL);
CREATE INDEX ix_instructions_phone ON instructions (phone);
CREATE INDEX ix_lines_wake_at ON lines (wake_at) WHERE wake_at IS NOT NULL;
CREATE INDEX ix_recorded_turns_recorded_at ON recorded_turns (recorded_at);
CREATE INDEX ix_consent_records_patient_id ON consent_records (patient_id);
CREATE INDEX ix_surveys_created_at ON surveys (created_at);
CREATE INDEX ix_surveys_link_hash ON surveys (link_hash) WHERE link_hash IS NOT NULL;
CREATE INDEX ix_surveys_patient_id_created_at ON surveys (patient_id, created_at);
CREATE INDEX ix_surveys_score_due_at ON surveys (score_due_at) WHERE score_due_at IS NOT NULL;
CREATE INDEX ix_alerts_created_at ON alerts (created_at);
CREATE INDEX ix_alerts_patient_id ON alerts (patient_id);
CREATE INDEX ix_alerts_status_urgency_created_at ON alerts (status, urgency, created_at);
CREATE INDEX ix_messages_alert_id ON messages (alert_id) WHERE alert_id IS NOT NULL;
CREATE INDEX ix_messages_awaits_staff_since ON messages (awaits_staff_since) WHERE awaits_staff_since IS NOT NULL;
CREATE INDEX ix_messages_patient_id_created_at ON messages (patient_id, created_at);
CREATE INDEX ix_messages_phone_created_at ON messages (phone, created_at);
CREATE INDEX ix_messages_status_lane_due_at ON messages (status, lane, due_at) WHERE due_at IS NOT NULL;
CREATE TRIGGER audit_entries_no_update BEFORE update ON audit_entries BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE TRIGGER audit_entries_no_delete BEFORE delete ON audit_entries BEGIN SELECT RAISE(ABORT, 'the audit log is append-only'); END;
CREATE INDEX ix_messages_created_at ON messages (created_at);
CREATE INDEX ix_alert_events_alert_id ON alert_events (alert_id);
CREATE INDEX ix_notifications_alert_id_team_id_created_at ON notifications (alert_id, team_id, created_at);
CREATE INDEX ix_notifications_due_at ON notifications (due_at) WHERE due_at IS NOT NULL;
CREATE INDEX ix_notifications_message_id ON notifications (message_id);
CREATE INDEX ix_notifications_watch_until ON notifications (watch_until) WHERE watch_until IS NOT NULL;
CREATE INDEX ix_alerts_acknowledged_at_team_id_created_at ON alerts (acknowledged_at, team_id, created_at);
CREATE INDEX ix_alerts_notify_at ON alerts (notify_at) WHERE notify_at IS NOT NULL;
CREATE INDEX ix_alerts_status_resolved_at ON alerts (status, resolved_at);
CREATE INDEX ix_alerts_team_id_status_resolved_at ON alerts (team_id, status, resolved_at);
CREATE INDEX ix_alerts_team_id_status_urgency_created_at ON alerts (team_id, status, urgency, created_at);
CREATE INDEX ix_alerts_unnotified_since ON alerts (unnotified_since) WHERE unnotified_since IS NOT NULL;
CREATE INDEX ix_team_contacts_team_id ON team_contacts (team_id);
CREATE INDEX ix_user_sessions_user_id ON user_sessions (user_id);
CREATE INDEX ix_user_teams_team_id ON user_teams (team_id);
CREATE INDEX ix_audit_entries_at ON audit_entries (at);
CREATE INDEX ix_audit_entries_action_id ON audit_entries (action, id);
CREATE INDEX ix_audit_entries_actor_id ON audit_entries (actor, id);
CREATE INDEX ix_audit_entries_patient_id_id ON audit_entries (patient_id, id);
CREATE INDEX ix_audit_entries_subject_id_id ON audit_entries (subject_id, id);
CREATE INDEX ix_roster_uploads_expires_at ON roster_uploads (expires_at);
CREATE INDEX ix_schedules_check_at ON schedules (check_at) WHERE check_at IS NOT NULL;
CREATE INDEX ix_schedules_due_at ON schedules (due_at) WHERE due_at IS NOT NULL;
CREATE INDEX ix_schedules_programme_id ON schedules (programme_id) WHERE set_aside_at IS NOT NULL;
CREATE INDEX ix_schedules_programme_id_status_created_at_patient_id ON schedules (programme_id, status, created_at, patient_id);
CREATE INDEX ix_erasures_phone ON erasures (phone);
CREATE INDEX ix_lines_opted_out_phone ON lines (opted_out, phone);
CREATE INDEX ix_lines_phone ON lines (phone) WHERE unreachable_code IS NOT NULL;
CREATE INDEX ix_idempotency_records_alert_id ON idempotency_records (alert_id) WHERE alert_id IS NOT NULL;
CREATE INDEX ix_idempotency_records_expires_at ON idempotency_records (expires_at);
CREATE INDEX ix_idempotency_records_patient_id ON idempotency_records (patient_id) WHERE patient_id IS NOT NULL;
CREATE INDEX ix_patients_listed_by_team ON patients (team_id, search_key, id, status, consented);
CREATE INDEX ix_patients_phone ON patients (phone);
CREATE INDEX ix_patients_listed ON patients (search_key, id, status, consented);
COMMIT;

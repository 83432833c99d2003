BEGIN TRANSACTION;
CREATE TABLE access_policy (
	id INTEGER NOT NULL, 
	secret_key TEXT NOT NULL, 
	two_step_required BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_policy PRIMARY KEY (id)
);
INSERT INTO "access_policy" VALUES(1,'oxWgowOTDzkgmUnxyhCEifLSN0YNSebow40D77pJH6k',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0007');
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
INSERT INTO "alert_events" VALUES(1,'186f49676327b0aef5bf','acknowledged','system','','2027-01-11 15:00:20.000000');
INSERT INTO "alert_events" VALUES(2,'186f49676327b0aef5bf','noted','system','Left a message.','2027-01-11 15:00:20.000000');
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
INSERT INTO "alerts" VALUES('186f49676327b0aef5bf','decline',1,'acknowledged','f4539cb6cb3d76840bff','5985c0a7a2b6b3084a22','fc9b4bf1be5b371b0ce2',NULL,'Gardening fell from 4 on 4 Jan 2027 to 0 on 11 Jan 2027: 4 points worse, where 2 or more counts as large.','{"scales": ["total"], "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Impossible"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Impossible"}]}','2027-01-11 15:00:20.000000','2027-01-11 15:00:20.000000','system',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "answers" VALUES('315f0be26bf50cf9af15','dig',1,1.0,2.0,'1','2027-01-04 15:00:05.000000');
INSERT INTO "answers" VALUES('315f0be26bf50cf9af15','rake',2,1.0,2.0,'1','2027-01-04 15:00:10.000000');
INSERT INTO "answers" VALUES('fc9b4bf1be5b371b0ce2','dig',1,3.0,0.0,'3','2027-01-11 15:00:15.000000');
INSERT INTO "answers" VALUES('fc9b4bf1be5b371b0ce2','rake',2,3.0,0.0,'3','2027-01-11 15:00:20.000000');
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
INSERT INTO "api_tokens" VALUES('4a9ff2e84877dde41f66','tests','3d66dc180975740dffc480efd34f8cf393f0568a335726b97dc3972deb9189c3',0,'2027-01-04 15:00:00.000000',NULL);
CREATE TABLE audit_entries (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	action TEXT NOT NULL, 
	subject_id TEXT, 
	patient_id TEXT, 
	CONSTRAINT pk_audit_entries PRIMARY KEY (id)
);
INSERT INTO "audit_entries" VALUES(1,'2027-01-04 15:00:00.000000','token tests','team.created','5985c0a7a2b6b3084a22',NULL);
INSERT INTO "audit_entries" VALUES(2,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'f4539cb6cb3d76840bff');
INSERT INTO "audit_entries" VALUES(3,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'d722936f7773b60852dd');
INSERT INTO "audit_entries" VALUES(4,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'f7d716045dc27d75871c');
INSERT INTO "audit_entries" VALUES(5,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'692d9dc50aec6d545dbf');
INSERT INTO "audit_entries" VALUES(6,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'53c33d6a37f445e7946c');
INSERT INTO "audit_entries" VALUES(7,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'a3ad386f045ea4092b21');
INSERT INTO "audit_entries" VALUES(8,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'3e14ed0016dbe5d7cb36');
INSERT INTO "audit_entries" VALUES(9,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'1eb8ef4a6bbf131ce885');
INSERT INTO "audit_entries" VALUES(10,'2027-01-04 15:00:00.000000','token tests','survey.started','315f0be26bf50cf9af15','f4539cb6cb3d76840bff');
INSERT INTO "audit_entries" VALUES(11,'2027-01-11 15:00:10.000000','token tests','survey.started','fc9b4bf1be5b371b0ce2','f4539cb6cb3d76840bff');
INSERT INTO "audit_entries" VALUES(12,'2027-01-11 15:00:20.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(13,'2027-01-12 15:00:20.000000','token tests','survey.started','1b27177305ccb22e39e2','d722936f7773b60852dd');
INSERT INTO "audit_entries" VALUES(14,'2027-01-12 15:00:20.000000','token tests','survey.started','abc2b8a9f2bdc60d6bc7','f7d716045dc27d75871c');
INSERT INTO "audit_entries" VALUES(15,'2027-01-12 15:00:20.000000','token tests','survey.started','c4ec4977bcd7907085b8','692d9dc50aec6d545dbf');
INSERT INTO "audit_entries" VALUES(16,'2027-01-12 15:00:20.000000','token tests','survey.started','e7f82486b6cd7868c827','1eb8ef4a6bbf131ce885');
INSERT INTO "audit_entries" VALUES(17,'2027-01-12 15:00:20.000000','clinician','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(18,'2027-01-12 15:01:10.000000','token tests','patient.enrolled',NULL,'40bffef886f2eff162bb');
INSERT INTO "audit_entries" VALUES(19,'2027-01-12 15:01:10.000000','command line','patient.erased',NULL,'1eb8ef4a6bbf131ce885');
CREATE TABLE checkpoints (
	name TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_checkpoints PRIMARY KEY (name)
);
INSERT INTO "checkpoints" VALUES('first_started','2027-01-04 15:00:00.000000');
INSERT INTO "checkpoints" VALUES('texts_fetched','2027-01-12 15:00:20.000000');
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
INSERT INTO "consent_records" VALUES(1,'f4539cb6cb3d76840bff',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(2,'d722936f7773b60852dd',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(3,'f7d716045dc27d75871c',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(4,'692d9dc50aec6d545dbf',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(5,'53c33d6a37f445e7946c',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(6,'3e14ed0016dbe5d7cb36',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(8,'f4539cb6cb3d76840bff',0,'staff','system','2027-01-12 15:01:10.000000');
INSERT INTO "consent_records" VALUES(9,'40bffef886f2eff162bb',1,'staff','token tests','2027-01-12 15:01:10.000000');
CREATE TABLE erasures (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_theirs BOOLEAN NOT NULL, 
	text_ids JSON NOT NULL, 
	erased_at DATETIME NOT NULL, 
	CONSTRAINT pk_erasures PRIMARY KEY (id)
);
INSERT INTO "erasures" VALUES('5e311b85e3e7e227b961','1eb8ef4a6bbf131ce885','+12025550117',1,'[]','2027-01-12 15:01:10.000000');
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
INSERT INTO "instructions" VALUES(1,'4b33ca0269ea49649551ccbff48b4b8c','+12025550114','{"id":"4b33ca0269ea49649551ccbff48b4b8c","kind":"start_survey","person":{"id":"53c33d6a37f445e7946c","name":"Synthetic invited","consent":"given","how_often":null},"survey":{"id":"f2422269574038b13c38","patient_id":"53c33d6a37f445e7946c","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{}}}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(2,'bba0c471dca24486a93f49eefa786d04','+12025550115','{"id":"bba0c471dca24486a93f49eefa786d04","kind":"start_survey","person":{"id":"a3ad386f045ea4092b21","name":"Synthetic asked","consent":"to_ask","how_often":null},"survey":{"id":"95b629f3b54bf72d3fce","patient_id":"a3ad386f045ea4092b21","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{}}}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(3,'c3dbfe2322e94cc6a12f2b5a2d2fd2ba','+12025550115','{"id":"c3dbfe2322e94cc6a12f2b5a2d2fd2ba","kind":"cancel_survey","survey_id":"95b629f3b54bf72d3fce"}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(4,'f6ad07875b5d492fab0b2910615ea912','+12025550110','{"id":"f6ad07875b5d492fab0b2910615ea912","kind":"stop_texting"}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(5,'b0cbc866b536438fb6a54c4941f655f1','+12025550130','{"id":"b0cbc866b536438fb6a54c4941f655f1","kind":"add_person","person":{"id":"40bffef886f2eff162bb","name":"Synthetic newcomer","consent":"given","how_often":null},"number_checked":true}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(6,'5e311b85e3e7e227b961','+12025550117','{"id":"5e311b85e3e7e227b961","kind":"remove_person","patient_id":"1eb8ef4a6bbf131ce885","is_erased":true}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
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
INSERT INTO "lines" VALUES('+12025550110',1,NULL,'{"format":1,"people":[{"id":"f4539cb6cb3d76840bff","name":"Synthetic declined","consent":"given","how_often":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you, Synthetic. Your answers are on their way to your care team."],"last_patient_id":"f4539cb6cb3d76840bff","last_answer":"3","last_answer_at":"2027-01-11T15:00:20Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-11 15:00:20.000000',NULL);
INSERT INTO "lines" VALUES('+12025550111',0,NULL,'{"format":1,"people":[{"id":"d722936f7773b60852dd","name":"Synthetic half_done","consent":"given","how_often":null}],"survey":{"id":"1b27177305ccb22e39e2","patient_id":"d722936f7773b60852dd","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"1ffaefc7c468b9968ded","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"d722936f7773b60852dd","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550112',0,NULL,'{"format":1,"people":[{"id":"f7d716045dc27d75871c","name":"Synthetic finished","consent":"given","how_often":null}],"survey":{"id":"abc2b8a9f2bdc60d6bc7","patient_id":"f7d716045dc27d75871c","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"43d6b90d62208fd1d009","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"f7d716045dc27d75871c","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550113',0,NULL,'{"format":1,"people":[{"id":"692d9dc50aec6d545dbf","name":"Synthetic stopped","consent":"given","how_often":null}],"survey":{"id":"c4ec4977bcd7907085b8","patient_id":"692d9dc50aec6d545dbf","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"84c6d263271b6cc66b5d","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"692d9dc50aec6d545dbf","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550114',0,NULL,'{"format":1,"people":[{"id":"53c33d6a37f445e7946c","name":"Synthetic invited","consent":"given","how_often":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550115',0,NULL,'{"format":1,"people":[{"id":"a3ad386f045ea4092b21","name":"Synthetic asked","consent":"asked","how_often":null}],"survey":null,"consent_request":{"patient_id":"a3ad386f045ea4092b21","yields_at":"2027-01-05T15:00:00Z"},"prompt":{"copies":[{"message_id":"6ec4ffb6315464bcf038","status":"sent","left_at":"2027-01-04T15:00:00Z","attempt":1}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"a3ad386f045ea4092b21","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550116',0,NULL,'{"format":1,"people":[{"id":"3e14ed0016dbe5d7cb36","name":"Synthetic parked","consent":"given","how_often":null}],"survey":{"id":"29e665ba8a829121e77e","patient_id":"3e14ed0016dbe5d7cb36","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"410fbd3513417e71b101/garden","link":null,"invited":true,"remind_at":[],"answers":{"dig":2.0}},"consent_request":null,"prompt":{"copies":[{"message_id":"54354453780f95e36045","status":"replied","left_at":"2027-01-12T15:00:25Z","attempt":0}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"3e14ed0016dbe5d7cb36","last_answer":"2","last_answer_at":"2027-01-12T15:00:25Z","replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-12 15:00:25.000000','2027-01-14 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550117',0,NULL,'{"format":1,"people":[{"id":"1eb8ef4a6bbf131ce885","name":"Synthetic erased","consent":"given","how_often":null}],"survey":{"id":"e7f82486b6cd7868c827","patient_id":"1eb8ef4a6bbf131ce885","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"ae830ffe1ab81fb83724","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"1eb8ef4a6bbf131ce885","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550199',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null}','2027-01-11 15:00:20.000000',NULL);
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
INSERT INTO "messages" VALUES(1,'6ec4ffb6315464bcf038','+12025550115','a3ad386f045ea4092b21','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SMbc9cbd16b72d449a98f2fd175a45b781',NULL,NULL);
INSERT INTO "messages" VALUES(2,'b4056fc37f1231b9c34c','+12025550110','f4539cb6cb3d76840bff','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SMd5c43afe84fd4e7e8b57e92a8b4d8701',NULL,NULL);
INSERT INTO "messages" VALUES(3,'SM0149616333e7495cb1cd0535ac6d3f60','+12025550110','f4539cb6cb3d76840bff','1','received','2027-01-04 15:00:05.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(4,'3b44074e619d9eb59b13','+12025550110','f4539cb6cb3d76840bff','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:05.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-04 15:15:05.000000',NULL,0,0,'2027-01-04 15:00:05.000000','SM198907fa6e82465783a7bbb4dfb4d4dd',NULL,NULL);
INSERT INTO "messages" VALUES(5,'SMb9fad76542ca44c18a767b9b3a3a589c','+12025550110','f4539cb6cb3d76840bff','1','received','2027-01-04 15:00:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(6,'e68864f048ee21c3e816','+12025550110','f4539cb6cb3d76840bff','That was the last question. Thank you, Synthetic. Your answers are on their way to your care team.','delivered','2027-01-04 15:00:10.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-04 15:15:10.000000',NULL,0,0,'2027-01-04 15:00:10.000000','SMed9c55f4ae8a4ade8146a5b701b3c76d',NULL,NULL);
INSERT INTO "messages" VALUES(7,'8543453aabeeec76e1bb','+12025550110','f4539cb6cb3d76840bff','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-11 15:00:10.000000','SM388103bf65a44e01bb72b5960d0b1536',NULL,NULL);
INSERT INTO "messages" VALUES(8,'SM504f9168ba1b46f39700fc28839c8d9b','+12025550110','f4539cb6cb3d76840bff','3','received','2027-01-11 15:00:15.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(9,'929ba788c2d51b5d9f42','+12025550110','f4539cb6cb3d76840bff','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:15.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-11 15:15:15.000000',NULL,0,0,'2027-01-11 15:00:15.000000','SMc218b926d31d449685debe1443e47ea3',NULL,NULL);
INSERT INTO "messages" VALUES(10,'SMb35133783de94a1ba91f760dc5fd6b0e','+12025550110','f4539cb6cb3d76840bff','3','received','2027-01-11 15:00:20.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(11,'e1356829c921d0839adb','+12025550110','f4539cb6cb3d76840bff','That was the last question. Thank you, Synthetic. Your answers are on their way to your care team.','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-11 15:15:20.000000',NULL,0,0,'2027-01-11 15:00:20.000000','SMd4ed8df70c1a4664892808b07851eb95',NULL,NULL);
INSERT INTO "messages" VALUES(12,'c6bdb5345b7fcf1f7e70','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/186f49676327b0aef5bf','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'team',NULL,'186f49676327b0aef5bf',1,0,NULL,NULL,1,0,'2027-01-11 15:00:20.000000','SM324ce102a6c04895a40df738bcc72343',NULL,NULL);
INSERT INTO "messages" VALUES(13,'345d83517af4b3a3c826','+12025550116','3e14ed0016dbe5d7cb36','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM9a0abf411a3e447ba99015eefbfd248f',NULL,NULL);
INSERT INTO "messages" VALUES(14,'1ffaefc7c468b9968ded','+12025550111','d722936f7773b60852dd','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SMf35c6dda335e4a52a70f625fe69636fe',NULL,NULL);
INSERT INTO "messages" VALUES(15,'43d6b90d62208fd1d009','+12025550112','f7d716045dc27d75871c','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM8884d64b772b4c478b05b252bc9dbeb0',NULL,NULL);
INSERT INTO "messages" VALUES(16,'84c6d263271b6cc66b5d','+12025550113','692d9dc50aec6d545dbf','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SMf4638194b4aa4e2784d9ea724cd396ea',NULL,NULL);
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
INSERT INTO "notifications" VALUES('3a5ce267e9798bea1df3','5985c0a7a2b6b3084a22','186f49676327b0aef5bf','alert.opened',0,0,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/186f49676327b0aef5bf','https://surveys.clinic.test/alerts/186f49676327b0aef5bf','2027-01-11 15:00:20.000000','delivered',NULL,NULL,0,'c6bdb5345b7fcf1f7e70',NULL);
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
INSERT INTO "occurrences" VALUES(1,'410fbd3513417e71b101','2027-01-12','2027-01-12 15:00:20.000000','open','["29e665ba8a829121e77e"]');
CREATE TABLE parked_turns (
	id INTEGER NOT NULL, 
	turn TEXT NOT NULL, 
	error TEXT NOT NULL, 
	parked_at DATETIME NOT NULL, 
	CONSTRAINT pk_parked_turns PRIMARY KEY (id)
);
INSERT INTO "parked_turns" VALUES(1,'{"id":"SM45251fbf38be4abdb15a9c311385ed89","phone":"+12025550116","at":"2027-01-12T15:00:25Z","events":[{"sid":"SM45251fbf38be4abdb15a9c311385ed89","body":"2","media_count":0,"written_at":"2027-01-12T15:00:25Z","patient_id":"3e14ed0016dbe5d7cb36","reading":"answer","for_staff":false,"kind":"text_received"},{"survey_id":"29e665ba8a829121e77e","item":"dig","position":1,"choice":2.0,"value":1.0,"text":"2","kind":"answer_given"},{"message_id":"54354453780f95e36045","body":"(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","patient_id":"3e14ed0016dbe5d7cb36","purpose":"prompt","as_reply":true,"any_hour_until":"2027-01-12T15:15:25Z","kind":"text_composed"}],"wake_at":"2027-01-14T15:00:20Z","format":1}','ValueError','2027-01-12 15:00:25.000000');
CREATE TABLE patients (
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
	created_at DATETIME NOT NULL, search_key TEXT DEFAULT '' NOT NULL, 
	CONSTRAINT pk_patients PRIMARY KEY (id), 
	CONSTRAINT fk_patients_team_id FOREIGN KEY(team_id) REFERENCES teams (id), 
	CONSTRAINT uq_patients_external_id UNIQUE (external_id)
);
INSERT INTO "patients" VALUES('f4539cb6cb3d76840bff','declined','Synthetic declined','+12025550110','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic declined declined +12025550110');
INSERT INTO "patients" VALUES('d722936f7773b60852dd','half_done','Synthetic half_done','+12025550111','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic half_done half_done +12025550111');
INSERT INTO "patients" VALUES('f7d716045dc27d75871c','finished','Synthetic finished','+12025550112','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic finished finished +12025550112');
INSERT INTO "patients" VALUES('692d9dc50aec6d545dbf','stopped','Synthetic stopped','+12025550113','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic stopped stopped +12025550113');
INSERT INTO "patients" VALUES('53c33d6a37f445e7946c','invited','Synthetic invited','+12025550114','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic invited invited +12025550114');
INSERT INTO "patients" VALUES('a3ad386f045ea4092b21','asked','Synthetic asked','+12025550115','America/New_York','5985c0a7a2b6b3084a22','active',0,0,'{}','2027-01-04 15:00:00.000000','synthetic asked asked +12025550115');
INSERT INTO "patients" VALUES('3e14ed0016dbe5d7cb36','parked','Synthetic parked','+12025550116','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic parked parked +12025550116');
INSERT INTO "patients" VALUES('40bffef886f2eff162bb','MRN-9','Synthetic newcomer','+12025550130','America/New_York','5985c0a7a2b6b3084a22','active',1,0,'{}','2027-01-12 15:01:10.000000','synthetic newcomer mrn-9 +12025550130');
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
INSERT INTO "programmes" VALUES('142c7d748328c47c2d44','Knees','["garden"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL);
CREATE TABLE pseudonym_keys (
	id INTEGER NOT NULL, 
	secret TEXT NOT NULL, 
	CONSTRAINT pk_pseudonym_keys PRIMARY KEY (id)
);
INSERT INTO "pseudonym_keys" VALUES(1,'51a4a91d522b4b1216f81f817e3bb6ba252729803782cf14e805dd6cbc76678c');
CREATE TABLE recorded_turns (
	id TEXT NOT NULL, 
	recorded_at DATETIME NOT NULL, 
	CONSTRAINT pk_recorded_turns PRIMARY KEY (id)
);
INSERT INTO "recorded_turns" VALUES('67d0776585a448db921fd1a23c9e75a1','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('a6b4283d072d414bb12a255b58433ffb','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('6194751fbeb94db993454aa73c045438','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('332c7153c0f441128a039fd76bb23072','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('9348472316f84f0989d41c2ed46a0221','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('SM504f9168ba1b46f39700fc28839c8d9b','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('7c93a9087ee0451093a3efc61da44664','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('c0def6bf51894fb2869b0b1ded757477','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SMb35133783de94a1ba91f760dc5fd6b0e','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('3a0a48331b524cb6833c7a277e8a9676','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('771e395b98b5461e84e3aee2829cb9fe','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('50ad39d6263b42aebd23c0804604a363','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('dacb5729e13e42688598390efbe11f1f','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('55d744d39cab4dfc8c0ac24a03147ab9','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('a1e7367466544bda9af409728fbdf2cd','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('1d263898efe7424da03cea314c6376f5','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('013e176de1ea4318a7a371bcd5b54828','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d3ac05de60f849988820ccf253fb3695','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('0b7c9dcb777a4ebb9b9f7c35272ae269','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('7f8c89a4387b4f7e962a5ee4d7b447bb','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('1eac4af0d47d41afbe247bc2975912ef','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('a2b2fdb8e15044d99598abfe22ad84a5','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('f013578ba9ae4f27a2866a1be4c0184f','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('b95c0550062747ddafaf5b6565378580','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('fdbab8f5af7346c3b4a8e877a23dfa6c','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('f15ced629c4f44248777a4841b9748d1','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('4c056dcf55c34cf798628797acfb1d7c','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('99b3d21d311844f3af2e38816e49be10','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('7e73c64363db4e80b7e6a92e6328ad84','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('c80276b021e049da83c65446949ddbe3','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('20ce09eb07db4833b3f357cf629f2a65','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('c23281df2de945b0a0b64beb4e43b1e3','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('a3195e0c3cc84e56af64a5df3bb17705','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('f5400541a7874276982e1af9c6578501','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('79134d7a139d44798b5a882d08745851','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('03ff176665194570a41b910b737e03f3','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('bc4f4c3c86054613bba178e21c982959','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('61faadc780d245259598a258d6d11379','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('6c13c82b01af446293c88cc345c30d79','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('1733188b1b38453b90824b95f1df0e34','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SM45251fbf38be4abdb15a9c311385ed89','2027-01-12 15:00:25.000000');
CREATE TABLE roster_uploads (
	id TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	content BLOB NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_roster_uploads PRIMARY KEY (id)
);
INSERT INTO "roster_uploads" VALUES('1c9acc04ebeff108a5f7','system',X'78015D8FC16AC3300C865FA5E8DAC0928C1CE6DBD823EC588A511DA531D852B11DDA2EE4DD6B37A5A5BB08E9FF7EF44BBB19829C23A8DD0C3CF90305506D05744914189DB63D28F8820A183DE5F6F7CA69A464CDC6D998A8CFE4340A17B46DDABAEDBAAE6E3E9B2C27EBE96F25DF9E8235F8F133E67A9402093D289E9CABC00847E2B2EB219C821C03FA92B73A90CD2841F7989E52D9AC6DD43D0D38B9046A401769D9E773821C1CF9F2D26BD24626CEAE3A3F2289EE70A9E6B73BFEC52EFB1B73A560D3','2027-01-12 15:31:10.000000');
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
INSERT INTO "schedules" VALUES('410fbd3513417e71b101','3e14ed0016dbe5d7cb36','142c7d748328c47c2d44','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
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
INSERT INTO "scores" VALUES('315f0be26bf50cf9af15','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('fc9b4bf1be5b371b0ce2','total',0.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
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
INSERT INTO "surveys" VALUES('315f0be26bf50cf9af15','f4539cb6cb3d76840bff','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-04 15:00:00.000000','2027-01-04 15:00:00.000000','2027-01-06 15:00:00.000000','2027-01-04 15:00:10.000000',NULL,'2027-01-04 15:00:10.000000',0,'[]');
INSERT INTO "surveys" VALUES('fc9b4bf1be5b371b0ce2','f4539cb6cb3d76840bff','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 15:00:10.000000','2027-01-11 15:00:10.000000','2027-01-13 15:00:10.000000','2027-01-11 15:00:20.000000',NULL,'2027-01-11 15:00:20.000000',0,'["total"]');
INSERT INTO "surveys" VALUES('29e665ba8a829121e77e','3e14ed0016dbe5d7cb36','garden','a0e198efc8ec92ed',NULL,'in_progress','410fbd3513417e71b101/garden','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('1b27177305ccb22e39e2','d722936f7773b60852dd','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('abc2b8a9f2bdc60d6bc7','f7d716045dc27d75871c','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('c4ec4977bcd7907085b8','692d9dc50aec6d545dbf','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('f2422269574038b13c38','53c33d6a37f445e7946c','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('95b629f3b54bf72d3fce','a3ad386f045ea4092b21','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,'[]');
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
INSERT INTO "team_contacts" VALUES('7974eee64f1ad1ef8b3d','5985c0a7a2b6b3084a22','sms','+12025550199',0,'2027-01-11 15:00:20.000000',NULL,NULL);
CREATE TABLE teams (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	created_at DATETIME NOT NULL, acknowledge_minutes INTEGER DEFAULT '60' NOT NULL, webhook_secret TEXT, housekeeping_told_at DATETIME, 
	CONSTRAINT pk_teams PRIMARY KEY (id)
);
INSERT INTO "teams" VALUES('5985c0a7a2b6b3084a22','Joints','2027-01-04 15:00:00.000000',60,NULL,NULL);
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
INSERT INTO "user_sessions" VALUES('7f9d5f444fb1fa5f1aa961d98ee9a7c4a88584df5708b6c2cdfb91c2de82f1ad','888ad877e500d0eb8dbe',0,NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000');
CREATE TABLE user_teams (
	user_id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	CONSTRAINT pk_user_teams PRIMARY KEY (user_id, team_id), 
	CONSTRAINT fk_user_teams_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_user_teams_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "user_teams" VALUES('888ad877e500d0eb8dbe','5985c0a7a2b6b3084a22');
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
INSERT INTO "users" VALUES('888ad877e500d0eb8dbe','clinician','Test Clinician','clinician',1,'$argon2id$v=19$m=8,t=1,p=1$a3u0RWxQLbA$OtDiVA',0,NULL,0,'2027-01-12 15:00:20.000000',NULL);
CREATE INDEX ix_instructions_phone ON instructions (phone);
CREATE INDEX ix_lines_wake_at ON lines (wake_at) WHERE wake_at IS NOT NULL;
CREATE INDEX ix_recorded_turns_recorded_at ON recorded_turns (recorded_at);
CREATE INDEX ix_patients_phone ON patients (phone);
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
CREATE INDEX ix_patients_listed ON patients (search_key, id, status, consented);
CREATE INDEX ix_patients_listed_by_team ON patients (team_id, search_key, id, status, consented);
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
COMMIT;

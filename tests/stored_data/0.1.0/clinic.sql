BEGIN TRANSACTION;
CREATE TABLE access_policy (
	id INTEGER NOT NULL, 
	secret_key TEXT NOT NULL, 
	two_step_required BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_policy PRIMARY KEY (id)
);
INSERT INTO "access_policy" VALUES(1,'8AtOWXGKU-fdxLMPXoGtrvLGrg1KhC_GUSFh-ExZw6k',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0009');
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
INSERT INTO "alert_events" VALUES(1,'b9ca9289b7a7f2c0ef59','acknowledged','system','','2027-01-11 15:00:20.000000');
INSERT INTO "alert_events" VALUES(2,'b9ca9289b7a7f2c0ef59','noted','system','Left a message.','2027-01-11 15:00:20.000000');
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
INSERT INTO "alerts" VALUES('b9ca9289b7a7f2c0ef59','decline',1,'acknowledged','25edd9281ab1833e729b','6efb4b50856428eae657','9bd1732c3f3b5f5f2c2e',NULL,'Gardening fell from 4 on 4 Jan 2027 to 0 on 11 Jan 2027: 4 points worse, where 2 or more counts as large.','{"scales": ["total"], "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Impossible"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Impossible"}]}','2027-01-11 15:00:20.000000','2027-01-11 15:00:20.000000','system',NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "answers" VALUES('d408cea6dd60b1afe0bd','dig',1,1.0,2.0,'1','2027-01-04 15:00:05.000000');
INSERT INTO "answers" VALUES('d408cea6dd60b1afe0bd','rake',2,1.0,2.0,'1','2027-01-04 15:00:10.000000');
INSERT INTO "answers" VALUES('9bd1732c3f3b5f5f2c2e','dig',1,3.0,0.0,'3','2027-01-11 15:00:15.000000');
INSERT INTO "answers" VALUES('9bd1732c3f3b5f5f2c2e','rake',2,3.0,0.0,'3','2027-01-11 15:00:20.000000');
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
INSERT INTO "api_tokens" VALUES('9a540e718b029e245024','tests','fb09451fe38b1c5606a3b0fe2366b56e77030a12216598fb5f23139b4d532742',0,'2027-01-04 15:00:00.000000',NULL);
CREATE TABLE audit_entries (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	action TEXT NOT NULL, 
	subject_id TEXT, 
	patient_id TEXT, 
	CONSTRAINT pk_audit_entries PRIMARY KEY (id)
);
INSERT INTO "audit_entries" VALUES(1,'2027-01-04 15:00:00.000000','token tests','team.created','6efb4b50856428eae657',NULL);
INSERT INTO "audit_entries" VALUES(2,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'25edd9281ab1833e729b');
INSERT INTO "audit_entries" VALUES(3,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'7781776be6a9f954b5ac');
INSERT INTO "audit_entries" VALUES(4,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'15e1fdae5a4167e63575');
INSERT INTO "audit_entries" VALUES(5,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'c4cd04af9bba42cfe454');
INSERT INTO "audit_entries" VALUES(6,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'516554bbb4d1feaf2dd5');
INSERT INTO "audit_entries" VALUES(7,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'820ee7443210791ecaa4');
INSERT INTO "audit_entries" VALUES(8,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'ff1388b63bb6eb3ed395');
INSERT INTO "audit_entries" VALUES(9,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'4029933d853c44a30e4c');
INSERT INTO "audit_entries" VALUES(10,'2027-01-04 15:00:00.000000','token tests','survey.started','d408cea6dd60b1afe0bd','25edd9281ab1833e729b');
INSERT INTO "audit_entries" VALUES(11,'2027-01-11 15:00:10.000000','token tests','survey.started','9bd1732c3f3b5f5f2c2e','25edd9281ab1833e729b');
INSERT INTO "audit_entries" VALUES(12,'2027-01-11 15:00:20.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(13,'2027-01-12 15:00:20.000000','token tests','survey.started','39f0aae00265fcd9d2ec','7781776be6a9f954b5ac');
INSERT INTO "audit_entries" VALUES(14,'2027-01-12 15:00:20.000000','token tests','survey.started','d211bcd46a82f65ced36','15e1fdae5a4167e63575');
INSERT INTO "audit_entries" VALUES(15,'2027-01-12 15:00:20.000000','token tests','survey.started','b7bca2c5910e35f5d13b','c4cd04af9bba42cfe454');
INSERT INTO "audit_entries" VALUES(16,'2027-01-12 15:00:20.000000','token tests','survey.started','d4c7e38474aa2f50cc2b','4029933d853c44a30e4c');
INSERT INTO "audit_entries" VALUES(17,'2027-01-12 15:00:20.000000','clinician','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(18,'2027-01-12 15:01:10.000000','token tests','patient.enrolled',NULL,'31e7be405514d9f9d00d');
INSERT INTO "audit_entries" VALUES(19,'2027-01-12 15:01:10.000000','command line','patient.erased',NULL,'4029933d853c44a30e4c');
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
INSERT INTO "consent_records" VALUES(1,'25edd9281ab1833e729b',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(2,'7781776be6a9f954b5ac',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(3,'15e1fdae5a4167e63575',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(4,'c4cd04af9bba42cfe454',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(5,'516554bbb4d1feaf2dd5',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(6,'ff1388b63bb6eb3ed395',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(8,'25edd9281ab1833e729b',0,'staff','system','2027-01-12 15:01:10.000000');
CREATE TABLE erasures (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_theirs BOOLEAN NOT NULL, 
	text_ids JSON NOT NULL, 
	erased_at DATETIME NOT NULL, 
	CONSTRAINT pk_erasures PRIMARY KEY (id)
);
INSERT INTO "erasures" VALUES('e91f38310c0ff7e5f05b','4029933d853c44a30e4c','+12025550117',1,'[]','2027-01-12 15:01:10.000000');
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
INSERT INTO "idempotency_records" VALUES('db71f9ed3be8c449467e03968472b66b284ef80caa3a6851f0dadbf34d5565f1','request','aade1796f22aee66fea919bf990dead0bc8efbb35d479e7484133fd3622366e2',NULL,NULL,'2027-01-13 15:01:10.000000');
INSERT INTO "idempotency_records" VALUES('db71f9ed3be8c449467e03968472b66b284ef80caa3a6851f0dadbf34d5565f1','response','{"id":"31e7be405514d9f9d00d","external_id":"new","name":"Synthetic newcomer","phone":"+12025550130","timezone":"America/Chicago","team_id":"6efb4b50856428eae657","consented":false,"texting":"awaiting_consent","status":"active","by_link":false,"thresholds":{},"created_at":"2027-01-12T15:01:10+00:00"}
','31e7be405514d9f9d00d',NULL,'2027-01-13 15:01:10.000000');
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
INSERT INTO "instructions" VALUES(1,'bd3f15d452e348a69b684e09d4e1a6b3','+12025550114','{"id":"bd3f15d452e348a69b684e09d4e1a6b3","kind":"start_survey","person":{"id":"516554bbb4d1feaf2dd5","name":"Synthetic invited","consent":"given","how_often":null},"survey":{"id":"3a221424f489fce9c9f4","patient_id":"516554bbb4d1feaf2dd5","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{}}}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(2,'3d0c30ff54c246e0b48cc7bd3191f40d','+12025550115','{"id":"3d0c30ff54c246e0b48cc7bd3191f40d","kind":"start_survey","person":{"id":"820ee7443210791ecaa4","name":"Synthetic asked","consent":"to_ask","how_often":null},"survey":{"id":"ea1b62504e15efd37a1f","patient_id":"820ee7443210791ecaa4","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{}}}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(3,'c965ab02a4d0446ca1dec034364381a2','+12025550115','{"id":"c965ab02a4d0446ca1dec034364381a2","kind":"cancel_survey","survey_id":"ea1b62504e15efd37a1f"}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(4,'0a18de7dd21c4ece9a0ed33a9d98f59a','+12025550110','{"id":"0a18de7dd21c4ece9a0ed33a9d98f59a","kind":"stop_texting"}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(5,'145332ed8bf94e07afc70f1e258be06c','+12025550130','{"id":"145332ed8bf94e07afc70f1e258be06c","kind":"add_person","person":{"id":"31e7be405514d9f9d00d","name":"Synthetic newcomer","consent":"to_ask","how_often":null},"number_checked":true}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
INSERT INTO "instructions" VALUES(6,'e91f38310c0ff7e5f05b','+12025550117','{"id":"e91f38310c0ff7e5f05b","kind":"remove_person","patient_id":"4029933d853c44a30e4c","is_erased":true}','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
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
INSERT INTO "lines" VALUES('+12025550110',1,NULL,'{"format":1,"people":[{"id":"25edd9281ab1833e729b","name":"Synthetic declined","consent":"given","how_often":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you, Synthetic. Your answers are on their way to your care team."],"last_patient_id":"25edd9281ab1833e729b","last_answer":"3","last_answer_at":"2027-01-11T15:00:20Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-11 15:00:20.000000',NULL);
INSERT INTO "lines" VALUES('+12025550111',0,NULL,'{"format":1,"people":[{"id":"7781776be6a9f954b5ac","name":"Synthetic half_done","consent":"given","how_often":null}],"survey":{"id":"39f0aae00265fcd9d2ec","patient_id":"7781776be6a9f954b5ac","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"80f42777cd552545a692","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"7781776be6a9f954b5ac","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550112',0,NULL,'{"format":1,"people":[{"id":"15e1fdae5a4167e63575","name":"Synthetic finished","consent":"given","how_often":null}],"survey":{"id":"d211bcd46a82f65ced36","patient_id":"15e1fdae5a4167e63575","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"619c0d03b03a89505689","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"15e1fdae5a4167e63575","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550113',0,NULL,'{"format":1,"people":[{"id":"c4cd04af9bba42cfe454","name":"Synthetic stopped","consent":"given","how_often":null}],"survey":{"id":"b7bca2c5910e35f5d13b","patient_id":"c4cd04af9bba42cfe454","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"83ee75d58e3cdefe31eb","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"c4cd04af9bba42cfe454","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550114',0,NULL,'{"format":1,"people":[{"id":"516554bbb4d1feaf2dd5","name":"Synthetic invited","consent":"given","how_often":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550115',0,NULL,'{"format":1,"people":[{"id":"820ee7443210791ecaa4","name":"Synthetic asked","consent":"asked","how_often":null}],"survey":null,"consent_request":{"patient_id":"820ee7443210791ecaa4","yields_at":"2027-01-05T15:00:00Z"},"prompt":{"copies":[{"message_id":"fb9fff09f26eccbf75bb","status":"sent","left_at":"2027-01-04T15:00:00Z","attempt":1,"composed_at":"2027-01-04T15:00:00Z","fingerprint":"8822af32540a6125"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"820ee7443210791ecaa4","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550116',0,NULL,'{"format":1,"people":[{"id":"ff1388b63bb6eb3ed395","name":"Synthetic parked","consent":"given","how_often":null}],"survey":{"id":"2f6604e3b816e195cb19","patient_id":"ff1388b63bb6eb3ed395","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"c05d9143f8ee8bcc9ea7/garden","link":null,"invited":true,"remind_at":[],"answers":{"dig":2.0}},"consent_request":null,"prompt":{"copies":[{"message_id":"dcd5549db1809da034fe","status":"replied","left_at":"2027-01-12T15:00:25Z","attempt":0,"composed_at":"2027-01-12T15:00:25Z","fingerprint":"8b691cae5d2bfc01"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"ff1388b63bb6eb3ed395","last_answer":"2","last_answer_at":"2027-01-12T15:00:25Z","replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:25.000000','2027-01-14 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550117',0,NULL,'{"format":1,"people":[{"id":"4029933d853c44a30e4c","name":"Synthetic erased","consent":"given","how_often":null}],"survey":{"id":"d4c7e38474aa2f50cc2b","patient_id":"4029933d853c44a30e4c","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:20Z"],"answers":{}},"consent_request":null,"prompt":{"copies":[{"message_id":"1ec7650916ce7eb72813","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc"}],"unreadable_replies":0,"postponed":false,"in_doubt":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"4029933d853c44a30e4c","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null}','2027-01-12 15:00:20.000000','2027-01-13 15:00:20.000000');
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
INSERT INTO "messages" VALUES(1,'fb9fff09f26eccbf75bb','+12025550115','820ee7443210791ecaa4','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SM38f2df78563e4983b60ae04e94de0b22',NULL,NULL);
INSERT INTO "messages" VALUES(2,'c86497b36b4a51bd2228','+12025550110','25edd9281ab1833e729b','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SM53c5a80a69ad4b2da203a0a8291ad0f2',NULL,NULL);
INSERT INTO "messages" VALUES(3,'SMc04cd311cf934fa2a5192be7920ea8e6','+12025550110','25edd9281ab1833e729b','1','received','2027-01-04 15:00:05.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(4,'47d6c64d733dc974f402','+12025550110','25edd9281ab1833e729b','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:05.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-04 15:15:05.000000',NULL,0,0,'2027-01-04 15:00:05.000000','SM478692d1c2a54eec9f6874b9241b15dc',NULL,NULL);
INSERT INTO "messages" VALUES(5,'SMda5d41e197a14a598c766487ae407a39','+12025550110','25edd9281ab1833e729b','1','received','2027-01-04 15:00:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(6,'b1d196b556b0dd4eb8c8','+12025550110','25edd9281ab1833e729b','That was the last question. Thank you, Synthetic. Your answers are on their way to your care team.','delivered','2027-01-04 15:00:10.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-04 15:15:10.000000',NULL,0,0,'2027-01-04 15:00:10.000000','SM0ed401d6b82c409cb66ce28ce6d932ab',NULL,NULL);
INSERT INTO "messages" VALUES(7,'d52c36d7a273a9950af5','+12025550110','25edd9281ab1833e729b','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-11 15:00:10.000000','SMe1e09124138c4917a5ae8a8bc6f73368',NULL,NULL);
INSERT INTO "messages" VALUES(8,'SM02c48f8bf66843babc120f858e9d82e0','+12025550110','25edd9281ab1833e729b','3','received','2027-01-11 15:00:15.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(9,'24c8399732efc67a5bc3','+12025550110','25edd9281ab1833e729b','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:15.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-11 15:15:15.000000',NULL,0,0,'2027-01-11 15:00:15.000000','SM914d8edd48ee4503a632edc399eace3f',NULL,NULL);
INSERT INTO "messages" VALUES(10,'SM2ad430c967ac422d859103562b000bad','+12025550110','25edd9281ab1833e729b','3','received','2027-01-11 15:00:20.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL);
INSERT INTO "messages" VALUES(11,'688d193a18d0ec6ca004','+12025550110','25edd9281ab1833e729b','That was the last question. Thank you, Synthetic. Your answers are on their way to your care team.','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-11 15:15:20.000000',NULL,0,0,'2027-01-11 15:00:20.000000','SM62778ea67fe947768d7479938d345255',NULL,NULL);
INSERT INTO "messages" VALUES(12,'97d79ce1033f11de069d','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/b9ca9289b7a7f2c0ef59','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'team',NULL,'b9ca9289b7a7f2c0ef59',1,0,NULL,NULL,1,0,'2027-01-11 15:00:20.000000','SMd2038303d57c44b38372d50e97269741',NULL,NULL);
INSERT INTO "messages" VALUES(13,'18eee7b26dc3c0d9d2c0','+12025550116','ff1388b63bb6eb3ed395','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM566a3b8b5ce34aa394bc1596b4c6d209',NULL,NULL);
INSERT INTO "messages" VALUES(14,'80f42777cd552545a692','+12025550111','7781776be6a9f954b5ac','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM27f37beeae424eb8a030a5b9af33b78b',NULL,NULL);
INSERT INTO "messages" VALUES(15,'619c0d03b03a89505689','+12025550112','15e1fdae5a4167e63575','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SMc0e43f2fd0aa4a889d744706a2ed2d66',NULL,NULL);
INSERT INTO "messages" VALUES(16,'83ee75d58e3cdefe31eb','+12025550113','c4cd04af9bba42cfe454','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM8e12346a8ed74a129809f9b6f1ab8e0e',NULL,NULL);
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
INSERT INTO "notifications" VALUES('a180029fb410dcd6d65c','6efb4b50856428eae657','b9ca9289b7a7f2c0ef59','alert.opened',0,0,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/b9ca9289b7a7f2c0ef59','https://surveys.clinic.test/alerts/b9ca9289b7a7f2c0ef59','2027-01-11 15:00:20.000000','delivered',NULL,NULL,0,'97d79ce1033f11de069d',NULL);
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
INSERT INTO "occurrences" VALUES(1,'c05d9143f8ee8bcc9ea7','2027-01-12','2027-01-12 15:00:20.000000','open','["2f6604e3b816e195cb19"]');
CREATE TABLE parked_turns (
	id INTEGER NOT NULL, 
	turn TEXT NOT NULL, 
	error TEXT NOT NULL, 
	parked_at DATETIME NOT NULL, 
	CONSTRAINT pk_parked_turns PRIMARY KEY (id)
);
INSERT INTO "parked_turns" VALUES(1,'{"id":"SM44e7700b0ae0495585f7558662c3d0f6","phone":"+12025550116","at":"2027-01-12T15:00:25Z","events":[{"sid":"SM44e7700b0ae0495585f7558662c3d0f6","body":"2","media_count":0,"written_at":"2027-01-12T15:00:25Z","patient_id":"ff1388b63bb6eb3ed395","reading":"answer","for_staff":false,"kind":"text_received"},{"survey_id":"2f6604e3b816e195cb19","item":"dig","position":1,"choice":2.0,"value":1.0,"text":"2","kind":"answer_given"},{"message_id":"dcd5549db1809da034fe","body":"(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","patient_id":"ff1388b63bb6eb3ed395","purpose":"prompt","as_reply":true,"any_hour_until":"2027-01-12T15:15:25Z","kind":"text_composed"}],"wake_at":"2027-01-14T15:00:20Z","format":1}','ValueError','2027-01-12 15:00:25.000000');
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
INSERT INTO "patients" VALUES('25edd9281ab1833e729b','declined','Synthetic declined','+12025550110','America/New_York','6efb4b50856428eae657','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic declined declined +12025550110');
INSERT INTO "patients" VALUES('7781776be6a9f954b5ac','half_done','Synthetic half_done','+12025550111','America/New_York','6efb4b50856428eae657','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic half_done half_done +12025550111');
INSERT INTO "patients" VALUES('15e1fdae5a4167e63575','finished','Synthetic finished','+12025550112','America/New_York','6efb4b50856428eae657','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic finished finished +12025550112');
INSERT INTO "patients" VALUES('c4cd04af9bba42cfe454','stopped','Synthetic stopped','+12025550113','America/New_York','6efb4b50856428eae657','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic stopped stopped +12025550113');
INSERT INTO "patients" VALUES('516554bbb4d1feaf2dd5','invited','Synthetic invited','+12025550114','America/New_York','6efb4b50856428eae657','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic invited invited +12025550114');
INSERT INTO "patients" VALUES('820ee7443210791ecaa4','asked','Synthetic asked','+12025550115','America/New_York','6efb4b50856428eae657','active',0,0,'{}','2027-01-04 15:00:00.000000','synthetic asked asked +12025550115');
INSERT INTO "patients" VALUES('ff1388b63bb6eb3ed395','parked','Synthetic parked','+12025550116','America/New_York','6efb4b50856428eae657','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic parked parked +12025550116');
INSERT INTO "patients" VALUES('31e7be405514d9f9d00d','new','Synthetic newcomer','+12025550130','America/Chicago','6efb4b50856428eae657','active',0,0,'{}','2027-01-12 15:01:10.000000','synthetic newcomer new +12025550130');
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
INSERT INTO "programmes" VALUES('da0dcf9d34446b4c132b','Knees','["garden"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL);
CREATE TABLE pseudonym_keys (
	id INTEGER NOT NULL, 
	secret TEXT NOT NULL, 
	CONSTRAINT pk_pseudonym_keys PRIMARY KEY (id)
);
INSERT INTO "pseudonym_keys" VALUES(1,'18742253ce51e6f5c605b025cdc6b728564ed787472fbc6d32ab6f03335f2339');
CREATE TABLE recorded_turns (
	id TEXT NOT NULL, 
	recorded_at DATETIME NOT NULL, 
	CONSTRAINT pk_recorded_turns PRIMARY KEY (id)
);
INSERT INTO "recorded_turns" VALUES('c789079eefac4636b172c9a8bcb3a5de','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('2484fcd71c5047f9b843c0f6eaacd959','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('f243f38f0419443395cf8038799cb157','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('4198437ae43d4d03bbb3390ff8ddc9aa','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('52c15758b84b445792181510f8fa8d6a','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('SM02c48f8bf66843babc120f858e9d82e0','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('b0bfa76f73454c75904ed1aa7c02d831','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('ea38d312bbaa4f919e84b2914c0c356f','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SM2ad430c967ac422d859103562b000bad','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('206a399a301e4bd0931b5d1f60cc35ed','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('570b13d57b81450799ef35666180cef8','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('4f2aaf027d374ee5b6b7afb15a19712b','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('88fb80d979044544873919aa5aed558a','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('36ea870d258341208080a180bc4db574','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('4305c63269c9498aa8796379c6a0a2c1','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('6a4a5a2a477c404fb74937079cef9da6','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('537d2ed7b2344f8ab3dfb331b393e9bb','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('c9165abc7576474ebb55b4999d9e90a6','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('1bb1d6c5f621471f99fac9b99e363edb','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('200a3edea9a34f10a0a5548772eb7506','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('30fe697754884a2aa91498c8bea98542','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('9cc102a408b545c0a4c3c16038d58a1a','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('92c90311ef194659be0ba1988b9e7453','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d3429902ec7d4571b602bb32095a97b3','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('9bf507fb11cb4143b32f9d58fc5078c7','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('a2bed6ee4e984b1fa9d935457b03c23f','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('2f614f138b014676b1c1a759f2fd83d5','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('aab91add0f2e48c3bd878e440a43c6a8','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('787661fdfbe94aa5b60b93366325aaa4','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('1fd090f1800341d4bd1333de9ef3bc2e','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('bbc2555af9fd4c98a91135847fabedcf','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('062140d3d11940e89f7deed2cd693c44','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('81af834e9a764e50bd54fdc03fdb826c','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('655e517f6baa4d1d88e8b3912de60556','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('01f68c917acb49fa94cb16b28810665a','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('108e1762625943f8b9272b7602cbd1da','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('139aa68623114231801afb8d229c7eb9','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('34acf50d9f8245a6848ab597690ddd80','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('dba4d90c007b4d97840be287f3f22dc6','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('b8e5012db3cb4517bd8eaeaa5667884e','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SM44e7700b0ae0495585f7558662c3d0f6','2027-01-12 15:00:25.000000');
CREATE TABLE roster_uploads (
	id TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	content BLOB NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_roster_uploads PRIMARY KEY (id)
);
INSERT INTO "roster_uploads" VALUES('789bbdc4f078f6df5b36','system',X'78015D8FC16AC3300C865FA5E8DAC0928C1CE6DBD823EC588A511DA531D852B11DDA2EE4DD6B37A5A5BB08E9FF7EF44BBB19829C23A8DD0C3CF90305506D05744914189DB63D28F8820A183DE5F6F7CA69A464CDC6D998A8CFE4340A17B46DDABAEDBAAE6E3E9B2C27EBE96F25DF9E8235F8F133E67A9402093D289E9CABC00847E2B2EB219C821C03FA92B73A90CD2841F7989E52D9AC6DD43D0D38B9046A401769D9E773821C1CF9F2D26BD24626CEAE3A3F2289EE70A9E6B73BFEC52EFB1B73A560D3','2027-01-12 15:31:10.000000');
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
INSERT INTO "schedules" VALUES('c05d9143f8ee8bcc9ea7','ff1388b63bb6eb3ed395','da0dcf9d34446b4c132b','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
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
INSERT INTO "scores" VALUES('d408cea6dd60b1afe0bd','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('9bd1732c3f3b5f5f2c2e','total',0.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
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
INSERT INTO "surveys" VALUES('d408cea6dd60b1afe0bd','25edd9281ab1833e729b','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-04 15:00:00.000000','2027-01-04 15:00:00.000000','2027-01-06 15:00:00.000000','2027-01-04 15:00:10.000000',NULL,'2027-01-04 15:00:10.000000',0,'[]');
INSERT INTO "surveys" VALUES('9bd1732c3f3b5f5f2c2e','25edd9281ab1833e729b','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 15:00:10.000000','2027-01-11 15:00:10.000000','2027-01-13 15:00:10.000000','2027-01-11 15:00:20.000000',NULL,'2027-01-11 15:00:20.000000',0,'["total"]');
INSERT INTO "surveys" VALUES('2f6604e3b816e195cb19','ff1388b63bb6eb3ed395','garden','a0e198efc8ec92ed',NULL,'in_progress','c05d9143f8ee8bcc9ea7/garden','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('39f0aae00265fcd9d2ec','7781776be6a9f954b5ac','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('d211bcd46a82f65ced36','15e1fdae5a4167e63575','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('b7bca2c5910e35f5d13b','c4cd04af9bba42cfe454','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('3a221424f489fce9c9f4','516554bbb4d1feaf2dd5','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,'[]');
INSERT INTO "surveys" VALUES('ea1b62504e15efd37a1f','820ee7443210791ecaa4','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,'[]');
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
INSERT INTO "team_contacts" VALUES('5ad435d53321f25364eb','6efb4b50856428eae657','sms','+12025550199',0,'2027-01-11 15:00:20.000000',NULL,NULL);
CREATE TABLE teams (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	created_at DATETIME NOT NULL, acknowledge_minutes INTEGER DEFAULT '60' NOT NULL, webhook_secret TEXT, housekeeping_told_at DATETIME, 
	CONSTRAINT pk_teams PRIMARY KEY (id)
);
INSERT INTO "teams" VALUES('6efb4b50856428eae657','Joints','2027-01-04 15:00:00.000000',60,NULL,NULL);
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
INSERT INTO "user_sessions" VALUES('568ddbfcbc86dd940c8270ad4a72315d53f43b5ae7af3c2b8a4056ca0a24c0ef','45fbafdb32f0a2eb3811',0,NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000');
CREATE TABLE user_teams (
	user_id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	CONSTRAINT pk_user_teams PRIMARY KEY (user_id, team_id), 
	CONSTRAINT fk_user_teams_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_user_teams_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "user_teams" VALUES('45fbafdb32f0a2eb3811','6efb4b50856428eae657');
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
INSERT INTO "users" VALUES('45fbafdb32f0a2eb3811','clinician','Test Clinician','clinician',1,'$argon2id$v=19$m=8,t=1,p=1$V6sMAt1DzbQ$Grl1Vw',0,NULL,0,'2027-01-12 15:00:20.000000',NULL);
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
CREATE INDEX ix_lines_opted_out_phone ON lines (opted_out, phone);
CREATE INDEX ix_lines_phone ON lines (phone) WHERE unreachable_code IS NOT NULL;
CREATE INDEX ix_idempotency_records_alert_id ON idempotency_records (alert_id) WHERE alert_id IS NOT NULL;
CREATE INDEX ix_idempotency_records_expires_at ON idempotency_records (expires_at);
CREATE INDEX ix_idempotency_records_patient_id ON idempotency_records (patient_id) WHERE patient_id IS NOT NULL;
COMMIT;

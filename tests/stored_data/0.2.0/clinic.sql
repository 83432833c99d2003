BEGIN TRANSACTION;
CREATE TABLE access_policy (
	id INTEGER NOT NULL, 
	secret_key TEXT NOT NULL, 
	two_step_required BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_policy PRIMARY KEY (id)
);
INSERT INTO "access_policy" VALUES(1,'17pHgVYSBtZ7JfRU5trlGibyyHvDrDr_KYB2vnNu644',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0028');
CREATE TABLE alert_events (
	id INTEGER NOT NULL, 
	alert_id TEXT NOT NULL, 
	happening TEXT NOT NULL, 
	author TEXT NOT NULL, 
	text TEXT NOT NULL, 
	at DATETIME NOT NULL, outcome TEXT, until DATETIME, handed_to TEXT, 
	CONSTRAINT pk_alert_events PRIMARY KEY (id), 
	CONSTRAINT fk_alert_events_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE
);
INSERT INTO "alert_events" VALUES(1,'da9a15afd7dbd02e7b49','acknowledged','system','','2027-01-12 15:00:20.000000',NULL,NULL,NULL);
INSERT INTO "alert_events" VALUES(2,'da9a15afd7dbd02e7b49','noted','system','Left a message.','2027-01-12 15:00:20.000000',NULL,NULL,NULL);
INSERT INTO "alert_events" VALUES(3,'b62912c55538d62e5de6','snoozed','token tests','','2027-01-12 15:00:35.000000',NULL,'2027-01-12 17:00:35.000000',NULL);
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
	created_at DATETIME NOT NULL, acknowledged_at DATETIME, acknowledged_by TEXT, resolved_at DATETIME, resolved_by TEXT, outcome TEXT, moved_at DATETIME, notify_at DATETIME, unnotified_since DATETIME, escalated_at DATETIME, awaits_opening BOOLEAN DEFAULT 0 NOT NULL, first_acknowledged_at DATETIME, assigned_to TEXT, comes_back_at DATETIME, comeback TEXT, failed_attempts INTEGER DEFAULT '0' NOT NULL, earlier_spells JSON, 
	CONSTRAINT pk_alerts PRIMARY KEY (id), 
	CONSTRAINT fk_alerts_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT fk_alerts_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE, 
	CONSTRAINT fk_alerts_team_id FOREIGN KEY(team_id) REFERENCES teams (id), 
	CONSTRAINT uq_alerts_survey_id UNIQUE (survey_id)
);
INSERT INTO "alerts" VALUES('da9a15afd7dbd02e7b49','decline',1,'acknowledged','6d17f75c1f0c45e79aa5','2fc2a222e307c3df9740','e865868a837b2fa66d5c',NULL,'Gardening fell from 4 on Jan 4, 2027 to 0 on Jan 11, 2027: 4 points worse, where 2 or more counts as large.','{"scales": ["total"], "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Impossible", "before_on": "2027-01-04"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Impossible", "before_on": "2027-01-04"}], "levels": {"total": 0.0}, "changes": [{"title": "Gardening", "rule": "fall", "higher_is_better": true, "score": 0.0, "on": "2027-01-11", "is_best_case": false, "band": null, "before": 4.0, "before_until": "2027-01-04", "before_is_mean": false, "recheck_score": null}], "recheck": null}','2027-01-11 15:00:20.000000','2027-01-12 15:00:20.000000','system',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'2027-01-12 15:00:20.000000','system','2027-01-13 15:00:20.000000','left',0,NULL);
INSERT INTO "alerts" VALUES('b62912c55538d62e5de6','urgent_text',0,'acknowledged','a20727a18004e3f3ae9e','2fc2a222e307c3df9740',NULL,NULL,'A text mentions possible danger: "chest pain"','{}','2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','token tests',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'2027-01-12 15:00:35.000000','token tests','2027-01-12 17:00:35.000000','snooze',0,NULL);
INSERT INTO "alerts" VALUES('0774d9bf0197f676b125','texts_held',3,'open','718cd7c44024ee6303fc','2fc2a222e307c3df9740',NULL,NULL,'A text may be asking us to stop: "leave me alone" Our texts are held.','{}','2027-01-12 15:01:05.000000',NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-13 15:01:05.000000',NULL,NULL,0,NULL,NULL,NULL,NULL,0,NULL);
CREATE TABLE answer_checks (
	sid TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	survey_id TEXT, 
	item TEXT, 
	question_ids TEXT NOT NULL, 
	asked_at DATETIME NOT NULL, 
	sent_by DATETIME, 
	repeats TEXT, 
	taken_at DATETIME NOT NULL, 
	recorded_at DATETIME NOT NULL, 
	CONSTRAINT pk_answer_checks PRIMARY KEY (sid), 
	CONSTRAINT fk_answer_checks_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "answer_checks" VALUES('SM1d64cd61f83a49e482dd9040adfd07a1','+12025550122','7d48e77c45b8887c8cd2','cbd3ecf4b44efeb76ae7','dig','c429d4a8341639d98c6a','2027-01-12 15:01:05.000000','2027-01-12 15:01:05.000000',NULL,'2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000');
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
INSERT INTO "answers" VALUES('cbf24c0d636db9bcacb3','dig',1,1.0,2.0,'1','2027-01-04 15:00:05.000000');
INSERT INTO "answers" VALUES('cbf24c0d636db9bcacb3','rake',2,1.0,2.0,'1','2027-01-04 15:00:10.000000');
INSERT INTO "answers" VALUES('e865868a837b2fa66d5c','dig',1,3.0,0.0,'3','2027-01-11 15:00:15.000000');
INSERT INTO "answers" VALUES('e865868a837b2fa66d5c','rake',2,3.0,0.0,'3','2027-01-11 15:00:20.000000');
INSERT INTO "answers" VALUES('f0bda67e2edcfe5444a6','dig',1,1.0,2.0,NULL,'2027-01-05 17:00:00.000000');
INSERT INTO "answers" VALUES('f0bda67e2edcfe5444a6','rake',2,1.0,2.0,NULL,'2027-01-05 17:00:00.000000');
INSERT INTO "answers" VALUES('fe47797e110edd236f63','dig',1,2.0,1.0,'2','2027-01-12 15:00:25.000000');
INSERT INTO "answers" VALUES('fe47797e110edd236f63','rake',2,2.0,1.0,'2','2027-01-12 15:00:30.000000');
INSERT INTO "answers" VALUES('f86d03d47fb6dcf7aa2e','dig',1,1.0,2.0,NULL,'2026-11-02 17:00:00.000000');
INSERT INTO "answers" VALUES('f86d03d47fb6dcf7aa2e','rake',2,1.0,2.0,NULL,'2026-11-02 17:00:00.000000');
INSERT INTO "answers" VALUES('4f56ab8c9b5916fde830','dig',1,1.0,2.0,NULL,'2027-01-09 17:00:00.000000');
INSERT INTO "answers" VALUES('4f56ab8c9b5916fde830','rake',2,2.0,1.0,NULL,'2027-01-09 17:00:00.000000');
INSERT INTO "answers" VALUES('feba60a36aa1b9bc3a13','dig',1,1.0,2.0,NULL,'2027-01-10 17:00:00.000000');
INSERT INTO "answers" VALUES('feba60a36aa1b9bc3a13','rake',2,1.0,2.0,NULL,'2027-01-10 17:00:00.000000');
INSERT INTO "answers" VALUES('7793ec8848ee4746472b','dig',1,1.0,2.0,NULL,'2027-01-11 17:00:00.000000');
INSERT INTO "answers" VALUES('7793ec8848ee4746472b','rake',2,1.0,2.0,NULL,'2027-01-11 17:00:00.000000');
INSERT INTO "answers" VALUES('fd78d48023e5b9e3a16b','dig',1,1.0,2.0,'1','2027-01-12 15:00:40.000000');
INSERT INTO "answers" VALUES('af393ee770b198f9f975','dig',1,1.0,2.0,'1','2027-01-12 15:00:45.000000');
INSERT INTO "answers" VALUES('bc0460aaadb0f19b2a2e','dig',1,1.0,2.0,'1','2027-01-12 15:00:50.000000');
INSERT INTO "answers" VALUES('faa1a08c1d94bc396e92','dig',1,1.0,2.0,'1','2027-01-12 15:00:55.000000');
INSERT INTO "answers" VALUES('faa1a08c1d94bc396e92','rake',2,1.0,2.0,'1','2027-01-12 15:01:00.000000');
INSERT INTO "answers" VALUES('cbd3ecf4b44efeb76ae7','dig',1,3.0,0.0,'3','2027-01-12 15:01:10.000000');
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
INSERT INTO "api_tokens" VALUES('604881580c079215c258','tests','55a02c8315edd9585458e8d5ec7a5733df6807603684c30e6b023161ac1c2f5d',0,'2027-01-04 15:00:00.000000',NULL);
CREATE TABLE audit_entries (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	action TEXT NOT NULL, 
	subject_id TEXT, 
	patient_id TEXT, 
	CONSTRAINT pk_audit_entries PRIMARY KEY (id)
);
INSERT INTO "audit_entries" VALUES(1,'2027-01-04 15:00:00.000000','token tests','team.created','2fc2a222e307c3df9740',NULL);
INSERT INTO "audit_entries" VALUES(2,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'6d17f75c1f0c45e79aa5');
INSERT INTO "audit_entries" VALUES(3,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'aef076450fff87d3e149');
INSERT INTO "audit_entries" VALUES(4,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'4d4677ee00805141de2a');
INSERT INTO "audit_entries" VALUES(5,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'7ec840474b6dada2a5c7');
INSERT INTO "audit_entries" VALUES(6,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'850a3fdebc5beb385947');
INSERT INTO "audit_entries" VALUES(7,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'81c0106c8efa3122527c');
INSERT INTO "audit_entries" VALUES(8,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'08e13f1de4d340fd7332');
INSERT INTO "audit_entries" VALUES(9,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'52e959a7707962d8c312');
INSERT INTO "audit_entries" VALUES(10,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'718cd7c44024ee6303fc');
INSERT INTO "audit_entries" VALUES(11,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'a0fc43e9a679560e1029');
INSERT INTO "audit_entries" VALUES(12,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'4b2ce37d35f2abf6f23d');
INSERT INTO "audit_entries" VALUES(13,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'4f990993919a23b732bc');
INSERT INTO "audit_entries" VALUES(14,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'7d48e77c45b8887c8cd2');
INSERT INTO "audit_entries" VALUES(15,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'a20727a18004e3f3ae9e');
INSERT INTO "audit_entries" VALUES(16,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'f10e4063005cb976e23d');
INSERT INTO "audit_entries" VALUES(17,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(18,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'d1a278fcc1ecb5828d25');
INSERT INTO "audit_entries" VALUES(19,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'ef3b925541a9d5a178a7');
INSERT INTO "audit_entries" VALUES(20,'2027-01-04 15:00:00.000000','token tests','survey.started','cbf24c0d636db9bcacb3','6d17f75c1f0c45e79aa5');
INSERT INTO "audit_entries" VALUES(21,'2027-01-11 15:00:10.000000','token tests','survey.started','e865868a837b2fa66d5c','6d17f75c1f0c45e79aa5');
INSERT INTO "audit_entries" VALUES(22,'2027-01-11 15:00:20.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(23,'2027-01-12 15:00:20.000000','token tests','team.hours_changed','2fc2a222e307c3df9740',NULL);
INSERT INTO "audit_entries" VALUES(24,'2027-01-12 15:00:20.000000','token tests','team.person_added','2fc2a222e307c3df9740',NULL);
INSERT INTO "audit_entries" VALUES(25,'2027-01-12 15:00:20.000000','token tests','survey.entered','f0bda67e2edcfe5444a6','f10e4063005cb976e23d');
INSERT INTO "audit_entries" VALUES(26,'2027-01-12 15:00:35.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(27,'2027-01-12 15:00:35.000000','token tests','alert.snoozed','b62912c55538d62e5de6','a20727a18004e3f3ae9e');
INSERT INTO "audit_entries" VALUES(28,'2027-01-12 15:00:35.000000','token tests','rechecks.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(29,'2027-01-12 15:00:35.000000','token tests','patient.changed',NULL,'8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(30,'2027-01-12 15:00:35.000000','token tests','patient.viewed',NULL,'8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(31,'2027-01-12 15:00:35.000000','token tests','history.checked',NULL,NULL);
INSERT INTO "audit_entries" VALUES(32,'2027-01-12 15:00:35.000000','token tests','history.imported','01883303fce854d7fd5e','8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(33,'2027-01-12 15:00:35.000000','token tests','survey.entered','4f56ab8c9b5916fde830','8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(34,'2027-01-12 15:00:35.000000','token tests','survey.entered','feba60a36aa1b9bc3a13','8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(35,'2027-01-12 15:00:35.000000','token tests','survey.corrected','4f56ab8c9b5916fde830','8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(36,'2027-01-12 15:00:35.000000','token tests','survey.voided','feba60a36aa1b9bc3a13','8f344f0c7d794f77021f');
INSERT INTO "audit_entries" VALUES(37,'2027-01-12 15:00:35.000000','token tests','survey.entered','7793ec8848ee4746472b','ef3b925541a9d5a178a7');
INSERT INTO "audit_entries" VALUES(38,'2027-01-12 15:00:35.000000','token tests','patient.merged','ef3b925541a9d5a178a7','d1a278fcc1ecb5828d25');
INSERT INTO "audit_entries" VALUES(39,'2027-01-12 15:00:35.000000','token tests','survey.started','e3321d693ff6f3e23573','aef076450fff87d3e149');
INSERT INTO "audit_entries" VALUES(40,'2027-01-12 15:00:35.000000','token tests','survey.started','bc8a7e5fb47b5fb02d34','4d4677ee00805141de2a');
INSERT INTO "audit_entries" VALUES(41,'2027-01-12 15:00:35.000000','token tests','survey.started','8d246dfaccf4549326be','7ec840474b6dada2a5c7');
INSERT INTO "audit_entries" VALUES(42,'2027-01-12 15:00:35.000000','token tests','survey.started','a88795d3dda409564646','52e959a7707962d8c312');
INSERT INTO "audit_entries" VALUES(43,'2027-01-12 15:00:35.000000','token tests','survey.started','fd78d48023e5b9e3a16b','718cd7c44024ee6303fc');
INSERT INTO "audit_entries" VALUES(44,'2027-01-12 15:00:40.000000','token tests','survey.started','af393ee770b198f9f975','a0fc43e9a679560e1029');
INSERT INTO "audit_entries" VALUES(45,'2027-01-12 15:00:45.000000','token tests','survey.started','bc0460aaadb0f19b2a2e','4b2ce37d35f2abf6f23d');
INSERT INTO "audit_entries" VALUES(46,'2027-01-12 15:00:50.000000','token tests','survey.started','faa1a08c1d94bc396e92','4f990993919a23b732bc');
INSERT INTO "audit_entries" VALUES(47,'2027-01-12 15:01:05.000000','token tests','patient.death_recorded',NULL,'4b2ce37d35f2abf6f23d');
INSERT INTO "audit_entries" VALUES(48,'2027-01-12 15:01:05.000000','clinician','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(49,'2027-01-12 15:01:05.000000','clinician','texts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(50,'2027-01-12 15:01:05.000000','token tests','survey.started','cbd3ecf4b44efeb76ae7','7d48e77c45b8887c8cd2');
INSERT INTO "audit_entries" VALUES(51,'2027-01-12 15:02:05.000000','token tests','patient.changed',NULL,'a0fc43e9a679560e1029');
INSERT INTO "audit_entries" VALUES(52,'2027-01-12 15:02:05.000000','token tests','patient.viewed',NULL,'a0fc43e9a679560e1029');
INSERT INTO "audit_entries" VALUES(53,'2027-01-12 15:02:05.000000','token tests','patient.enrolled',NULL,'6007784f2b8a8a9cccb1');
INSERT INTO "audit_entries" VALUES(54,'2027-01-12 15:02:05.000000','command line','patient.erased',NULL,'52e959a7707962d8c312');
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
INSERT INTO "consent_records" VALUES(1,'6d17f75c1f0c45e79aa5',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(2,'aef076450fff87d3e149',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(3,'4d4677ee00805141de2a',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(4,'7ec840474b6dada2a5c7',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(5,'850a3fdebc5beb385947',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(6,'08e13f1de4d340fd7332',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(8,'718cd7c44024ee6303fc',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(9,'a0fc43e9a679560e1029',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(10,'4b2ce37d35f2abf6f23d',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(11,'4f990993919a23b732bc',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(12,'7d48e77c45b8887c8cd2',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(13,'a20727a18004e3f3ae9e',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(14,'f10e4063005cb976e23d',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(15,'8f344f0c7d794f77021f',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(16,'d1a278fcc1ecb5828d25',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(17,'d1a278fcc1ecb5828d25',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(18,'6d17f75c1f0c45e79aa5',0,'staff','system','2027-01-12 15:02:05.000000');
CREATE TABLE corrected_answers (
	correction_id INTEGER NOT NULL, 
	item TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	choice_before DOUBLE, 
	text_before TEXT, 
	choice DOUBLE, 
	is_standing BOOLEAN NOT NULL, 
	CONSTRAINT pk_corrected_answers PRIMARY KEY (correction_id, item), 
	CONSTRAINT fk_corrected_answers_correction_id FOREIGN KEY(correction_id) REFERENCES corrections (id) ON DELETE CASCADE
);
INSERT INTO "corrected_answers" VALUES(1,'rake',2,1.0,NULL,2.0,1);
CREATE TABLE corrections (
	id INTEGER NOT NULL, 
	survey_id TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	author TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	reason TEXT NOT NULL, 
	scores_before JSON NOT NULL, 
	CONSTRAINT pk_corrections PRIMARY KEY (id), 
	CONSTRAINT fk_corrections_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE
);
INSERT INTO "corrections" VALUES(1,'4f56ab8c9b5916fde830','corrected','token tests','2027-01-12 15:00:35.000000','Misread.','{"total": 4.0}');
INSERT INTO "corrections" VALUES(2,'feba60a36aa1b9bc3a13','voided','token tests','2027-01-12 15:00:35.000000','Someone else answered.','{"total": 4.0}');
CREATE TABLE earlier_phones (
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_wrong BOOLEAN NOT NULL, 
	CONSTRAINT pk_earlier_phones PRIMARY KEY (patient_id, phone), 
	CONSTRAINT fk_earlier_phones_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "earlier_phones" VALUES('d1a278fcc1ecb5828d25','+12025550127',0);
INSERT INTO "earlier_phones" VALUES('a0fc43e9a679560e1029','+12025550119',0);
CREATE TABLE erasures (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_theirs BOOLEAN NOT NULL, 
	text_ids JSON NOT NULL, 
	erased_at DATETIME NOT NULL, 
	CONSTRAINT pk_erasures PRIMARY KEY (id)
);
INSERT INTO "erasures" VALUES('4e90181399893a4263ea','52e959a7707962d8c312','+12025550117',1,'[]','2027-01-12 15:02:05.000000');
CREATE TABLE history_imports (
	id TEXT NOT NULL, 
	instrument_id TEXT NOT NULL, 
	imported_by TEXT NOT NULL, 
	imported_at DATETIME NOT NULL, 
	survey_count INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	CONSTRAINT pk_history_imports PRIMARY KEY (id)
);
INSERT INTO "history_imports" VALUES('01883303fce854d7fd5e','garden','token tests','2027-01-12 15:00:35.000000',1,'imported');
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
INSERT INTO "idempotency_records" VALUES('eec7af42e64dd5287ec8c5299be7b2a337986cafc983331f7121e2eda759697a','request','0aabf229da1e8829237f8d8653b37b40473fe5037b9e8a902ac917bc7fd47e8a',NULL,NULL,'2027-01-13 15:02:05.000000');
INSERT INTO "idempotency_records" VALUES('eec7af42e64dd5287ec8c5299be7b2a337986cafc983331f7121e2eda759697a','response','{"id":"6007784f2b8a8a9cccb1","external_id":"new","name":"Synthetic newcomer","phone":"+12025550130","timezone":"America/Chicago","team_id":"2fc2a222e307c3df9740","consented":false,"texting":"awaiting_consent","status":"active","pause_reason":null,"paused_until":null,"hold":null,"held_since":null,"stopped_at":null,"died_on":null,"by_link":false,"thresholds":{},"created_at":"2027-01-12T15:02:05+00:00","date_of_birth":null,"landline":false}
','6007784f2b8a8a9cccb1',NULL,'2027-01-13 15:02:05.000000');
CREATE TABLE import_steps (
	position INTEGER NOT NULL, 
	actor TEXT NOT NULL, 
	work TEXT NOT NULL, 
	CONSTRAINT pk_import_steps PRIMARY KEY (position)
);
INSERT INTO "import_steps" VALUES(1,'system','{"stops":[],"enrolled":{},"changed":{"25b2b8505ac87bf93ed1":{"number":2,"external_id":"8","name":"Synthetic import","phone":"+12025550132","timezone":"America/Denver","team":null,"consented":null,"programme":null,"anchor_date":null,"zone_is_default":false,"date_of_birth":null,"landline":false}},"seen":{},"confirm":[],"overwrite":[]}');
CREATE TABLE imported_surveys (
	survey_id TEXT NOT NULL, 
	import_id TEXT NOT NULL, 
	day DATE NOT NULL, 
	CONSTRAINT pk_imported_surveys PRIMARY KEY (survey_id), 
	CONSTRAINT fk_imported_surveys_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE, 
	CONSTRAINT fk_imported_surveys_import_id FOREIGN KEY(import_id) REFERENCES history_imports (id)
);
INSERT INTO "imported_surveys" VALUES('f86d03d47fb6dcf7aa2e','01883303fce854d7fd5e','2026-11-02');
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
INSERT INTO "instructions" VALUES(1,'b6143de3ab06476cad792ef0fa7bf33c','+12025550114','{"kind":"start_survey","id":"b6143de3ab06476cad792ef0fa7bf33c","person":{"id":"850a3fdebc5beb385947","name":"Synthetic invited","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"},"survey":{"id":"f345f21dc46940290614","patient_id":"850a3fdebc5beb385947","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:02:05Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{},"was_reopened":false,"is_recheck":false}}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(2,'d86235e5d16e46eda8853b448620eade','+12025550115','{"kind":"start_survey","id":"d86235e5d16e46eda8853b448620eade","person":{"id":"81c0106c8efa3122527c","name":"Synthetic asked","consent":"to_ask","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"},"survey":{"id":"d664e569f22ccd869382","patient_id":"81c0106c8efa3122527c","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:02:05Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{},"was_reopened":false,"is_recheck":false}}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(3,'aeaae5da3bce488ea4c5b92836563d61','+12025550115','{"kind":"cancel_survey","id":"aeaae5da3bce488ea4c5b92836563d61","survey_id":"d664e569f22ccd869382","is_scored_anyway":false}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(4,'8d054c0ed5a34229ace23a041fbf0d98','+12025550110','{"kind":"stop_texting","id":"8d054c0ed5a34229ace23a041fbf0d98"}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(5,'b0e379c1b3004487bfbe96a8483fe1a4','+12025550119','{"kind":"remove_person","id":"b0e379c1b3004487bfbe96a8483fe1a4","patient_id":"a0fc43e9a679560e1029","is_erased":false,"has_died":false,"has_new_number":true}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(6,'7b1e73d70fef420b82492e614f088397','+12025550133','{"kind":"add_person","id":"7b1e73d70fef420b82492e614f088397","person":{"id":"a0fc43e9a679560e1029","name":"Synthetic moved","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"},"number_checked":true}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(7,'1e55e8483a244b1781e4b3597555a8d9','+12025550130','{"kind":"add_person","id":"1e55e8483a244b1781e4b3597555a8d9","person":{"id":"6007784f2b8a8a9cccb1","name":"Synthetic newcomer","consent":"to_ask","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"},"number_checked":true}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
INSERT INTO "instructions" VALUES(8,'4e90181399893a4263ea','+12025550117','{"kind":"remove_person","id":"4e90181399893a4263ea","patient_id":"52e959a7707962d8c312","is_erased":true,"has_died":false,"has_new_number":false}','2027-01-12 15:02:05.000000','2027-01-12 15:02:05.000000');
CREATE TABLE instrument_versions (
	digest TEXT NOT NULL, 
	definition TEXT NOT NULL, 
	CONSTRAINT pk_instrument_versions PRIMARY KEY (digest)
);
INSERT INTO "instrument_versions" VALUES('a0e198efc8ec92ed','{"format":1,"id":"garden","title":"Gardening","patient_title":"health","citation":"","licence":"","remarks":[],"loinc":null,"items":[{"id":"dig","stem":"This week:","text":"How was digging?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null},{"label":"Hard","value":1.0,"also_written":null,"loinc":null},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null}],"number_range":null,"loinc":null},{"id":"rake","stem":null,"text":"How was raking?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null},{"label":"Hard","value":1.0,"also_written":null,"loinc":null},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null}],"number_range":null,"loinc":null}],"withdrawn":[],"scales":[{"id":"total","title":"Gardening","higher_is":"better","low":0.0,"high":4.0,"items":["dig","rake"],"se":null,"bands":[],"threshold":{"size":2.0,"floor":null,"z":2.33,"enabled":true},"backup_for":[],"loinc":null,"method":"sum","divide_by":1.0,"decimals":2}],"adaptive":null,"ware":null}');
INSERT INTO "instrument_versions" VALUES('914e51eae5e2d394','{"format":1,"id":"noisy","title":"Gardening","patient_title":"health","citation":"","licence":"","remarks":[],"loinc":null,"items":[{"id":"dig","stem":"This week:","text":"How was digging?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null},{"label":"Hard","value":1.0,"also_written":null,"loinc":null},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null}],"number_range":null,"loinc":null},{"id":"rake","stem":null,"text":"How was raking?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null},{"label":"Hard","value":1.0,"also_written":null,"loinc":null},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null}],"number_range":null,"loinc":null}],"withdrawn":[],"scales":[{"id":"total","title":"Gardening","higher_is":"better","low":0.0,"high":4.0,"items":["dig","rake"],"se":0.5,"bands":[],"threshold":{"size":2.0,"floor":null,"z":2.33,"enabled":true},"backup_for":[],"loinc":null,"method":"sum","divide_by":1.0,"decimals":2}],"adaptive":null,"ware":null}');
CREATE TABLE latest_scores (
	patient_id TEXT NOT NULL, 
	metric TEXT NOT NULL, 
	scale TEXT NOT NULL, 
	scoring_digest TEXT NOT NULL, 
	value DOUBLE NOT NULL, 
	taken_at DATETIME NOT NULL, 
	change DOUBLE, 
	previous_at DATETIME, 
	CONSTRAINT pk_latest_scores PRIMARY KEY (patient_id, metric), 
	CONSTRAINT fk_latest_scores_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "latest_scores" VALUES('6d17f75c1f0c45e79aa5','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',0.0,'2027-01-11 15:00:20.000000',-4.0,'2027-01-04 15:00:10.000000');
INSERT INTO "latest_scores" VALUES('f10e4063005cb976e23d','noisy/total:ab18bea63d6bec0f','total','914e51eae5e2d394',2.0,'2027-01-12 15:00:30.000000',-2.0,'2027-01-05 17:00:00.000000');
INSERT INTO "latest_scores" VALUES('8f344f0c7d794f77021f','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',3.0,'2027-01-09 17:00:00.000000',-1.0,'2026-11-02 17:00:00.000000');
INSERT INTO "latest_scores" VALUES('d1a278fcc1ecb5828d25','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',4.0,'2027-01-11 17:00:00.000000',NULL,NULL);
INSERT INTO "latest_scores" VALUES('4f990993919a23b732bc','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',4.0,'2027-01-12 15:01:00.000000',NULL,NULL);
CREATE TABLE lines (
	phone TEXT NOT NULL, 
	opted_out BOOLEAN NOT NULL, 
	unreachable_code INTEGER, 
	conversation TEXT, 
	saved_at DATETIME, 
	wake_at DATETIME, 
	CONSTRAINT pk_lines PRIMARY KEY (phone)
);
INSERT INTO "lines" VALUES('+12025550199',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":true,"deceased_id":null,"told_closed_until":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550110',1,NULL,'{"format":1,"people":[{"id":"6d17f75c1f0c45e79aa5","name":"Synthetic declined","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"6d17f75c1f0c45e79aa5","last_answer":"3","last_answer_at":"2027-01-11T15:00:20Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SMab55fd9f4d9541eb95188e97977d1504","body":"3","written_at":"2027-01-11T15:00:20Z","answered_in":"e865868a837b2fa66d5c","gave_consent":false},"finished":{"id":"e865868a837b2fa66d5c","patient_id":"6d17f75c1f0c45e79aa5","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-13T15:00:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-12T15:00:10Z"],"answers":{"dig":3.0,"rake":3.0},"was_reopened":false,"is_recheck":false},"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-11 15:00:20.000000',NULL);
INSERT INTO "lines" VALUES('+12025550111',0,NULL,'{"format":1,"people":[{"id":"aef076450fff87d3e149","name":"Synthetic half_done","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"e3321d693ff6f3e23573","patient_id":"aef076450fff87d3e149","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"3360dd44afb57cf9ff19","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"aef076450fff87d3e149","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550112',0,NULL,'{"format":1,"people":[{"id":"4d4677ee00805141de2a","name":"Synthetic finished","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"bc8a7e5fb47b5fb02d34","patient_id":"4d4677ee00805141de2a","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"38bfd6277520969f82d1","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"4d4677ee00805141de2a","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550113',0,NULL,'{"format":1,"people":[{"id":"7ec840474b6dada2a5c7","name":"Synthetic stopped","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"8d246dfaccf4549326be","patient_id":"7ec840474b6dada2a5c7","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"0246ea107c901e27e861","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"7ec840474b6dada2a5c7","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550114',0,NULL,'{"format":1,"people":[{"id":"850a3fdebc5beb385947","name":"Synthetic invited","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550115',0,NULL,'{"format":1,"people":[{"id":"81c0106c8efa3122527c","name":"Synthetic asked","consent":"asked","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":{"patient_id":"81c0106c8efa3122527c","yields_at":"2027-01-05T15:00:00Z"},"prompt":{"copies":[{"message_id":"8dadc8e6cf684d3cee1e","status":"sent","left_at":"2027-01-04T15:00:00Z","attempt":1,"composed_at":"2027-01-04T15:00:00Z","fingerprint":"8822af32540a6125","sent_by":"2027-01-04T15:00:00Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"81c0106c8efa3122527c","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550116',0,NULL,'{"format":1,"people":[{"id":"08e13f1de4d340fd7332","name":"Synthetic parked","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"65f1ff1f0b5453ec6fd9","patient_id":"08e13f1de4d340fd7332","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"fc2a43e2e66ed9b5caca/garden","link":null,"invited":true,"remind_at":[],"answers":{},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"16f61d9f4c2b76339074","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:20Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"08e13f1de4d340fd7332","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550117',0,NULL,'{"format":1,"people":[{"id":"52e959a7707962d8c312","name":"Synthetic erased","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"a88795d3dda409564646","patient_id":"52e959a7707962d8c312","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"c1d8eb243f975f8dbe8b","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"52e959a7707962d8c312","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550118',0,NULL,'{"format":1,"people":[{"id":"718cd7c44024ee6303fc","name":"Synthetic held","consent":"given","how_often":null,"hold":"opt_out","joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[{"id":"fd78d48023e5b9e3a16b","patient_id":"718cd7c44024ee6303fc","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{"dig":1.0},"was_reopened":false,"is_recheck":false}],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","Do you want us to stop texting you? Reply STOP to end these texts, or START to keep getting them.\n\nWe will pass your message to your care team. It may not be read right away. If it cannot wait, reply URGENT. In an emergency, call 911."],"last_patient_id":"718cd7c44024ee6303fc","last_answer":"1","last_answer_at":"2027-01-12T15:00:40Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM2539f1fb0dc4404bbcbde0bcb1f430ab","body":"leave me alone","written_at":"2027-01-12T15:01:05Z","answered_in":null,"gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":"2027-01-12T15:01:05Z","check":{"message_id":"ae87595dc09f19ce4269","status":"sent","left_at":"2027-01-12T15:01:05Z","attempt":0,"composed_at":"2027-01-12T15:01:05Z","fingerprint":"e5cf9ff102952630","sent_by":"2027-01-12T15:01:05Z"},"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:01:05.000000','2027-01-14 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550119',0,NULL,'{"format":1,"people":[{"id":"a0fc43e9a679560e1029","name":"Synthetic moved","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"af393ee770b198f9f975","patient_id":"a0fc43e9a679560e1029","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:40Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:40Z"],"answers":{"dig":1.0},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"93740259fa414d7fee83","status":"sent","left_at":"2027-01-12T15:00:45Z","attempt":0,"composed_at":"2027-01-12T15:00:45Z","fingerprint":"8b691cae5d2bfc01","sent_by":"2027-01-12T15:00:45Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"a0fc43e9a679560e1029","last_answer":"1","last_answer_at":"2027-01-12T15:00:45Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SMf2b6bd65a75b418880dbb405220a204e","body":"1","written_at":"2027-01-12T15:00:45Z","answered_in":"af393ee770b198f9f975","gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:45.000000','2027-01-13 15:00:40.000000');
INSERT INTO "lines" VALUES('+12025550120',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"4b2ce37d35f2abf6f23d","last_answer":null,"last_answer_at":null,"replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":"4b2ce37d35f2abf6f23d","told_closed_until":null}','2027-01-12 15:01:05.000000',NULL);
INSERT INTO "lines" VALUES('+12025550121',0,NULL,'{"format":1,"people":[{"id":"4f990993919a23b732bc","name":"Synthetic corrected","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"4f990993919a23b732bc","last_answer":"1","last_answer_at":"2027-01-12T15:01:00Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM3f95c852e63647f08e653d453f32b4fd","body":"1","written_at":"2027-01-12T15:01:00Z","answered_in":"faa1a08c1d94bc396e92","gave_consent":false},"finished":{"id":"faa1a08c1d94bc396e92","patient_id":"4f990993919a23b732bc","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:50Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:50Z"],"answers":{"dig":1.0,"rake":1.0},"was_reopened":false,"is_recheck":false},"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:01:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550122',0,NULL,'{"format":1,"people":[{"id":"7d48e77c45b8887c8cd2","name":"Synthetic unchecked","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":{"id":"cbd3ecf4b44efeb76ae7","patient_id":"7d48e77c45b8887c8cd2","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:01:05Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:01:05Z"],"answers":{"dig":3.0},"was_reopened":false,"is_recheck":false},"consent_request":null,"prompt":{"copies":[{"message_id":"b9705e0f35a49a713e2e","status":"sent","left_at":"2027-01-12T15:01:10Z","attempt":0,"composed_at":"2027-01-12T15:01:10Z","fingerprint":"8b691cae5d2bfc01","sent_by":"2027-01-12T15:01:10Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"7d48e77c45b8887c8cd2","last_answer":"3","last_answer_at":"2027-01-12T15:01:10Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM1d64cd61f83a49e482dd9040adfd07a1","body":"3","written_at":"2027-01-12T15:01:10Z","answered_in":"cbd3ecf4b44efeb76ae7","gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:01:10.000000','2027-01-13 15:01:05.000000');
INSERT INTO "lines" VALUES('+12025550123',0,NULL,'{"format":1,"people":[{"id":"a20727a18004e3f3ae9e","name":"Synthetic snoozed","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["If this is an emergency, call 911 now. If you are thinking of hurting yourself, call or text 988. Please do not wait for a reply: these texts are not watched around the clock."],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM50d86d02fafd4ea7aa62b04ca093e4c1","body":"chest pain","written_at":"2027-01-12T15:00:35Z","answered_in":null,"gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "lines" VALUES('+12025550124',0,NULL,'{"format":1,"people":[{"id":"f10e4063005cb976e23d","name":"Synthetic rechecked","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"f10e4063005cb976e23d","last_answer":"2","last_answer_at":"2027-01-12T15:00:30Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM5df4a81d46f445f2b87dd1941087c220","body":"2","written_at":"2027-01-12T15:00:30Z","answered_in":"fe47797e110edd236f63","gave_consent":false},"finished":{"id":"fe47797e110edd236f63","patient_id":"f10e4063005cb976e23d","instrument":"914e51eae5e2d394","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"7558e737ba5a2dfad8c5/noisy","link":null,"invited":true,"remind_at":[],"answers":{"dig":2.0,"rake":2.0},"was_reopened":false,"is_recheck":false},"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:30.000000',NULL);
INSERT INTO "lines" VALUES('+12025550125',0,NULL,'{"format":1,"people":[{"id":"8f344f0c7d794f77021f","name":"Synthetic entered","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550126',0,NULL,'{"format":1,"people":[{"id":"d1a278fcc1ecb5828d25","name":"Synthetic kept","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550127',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "lines" VALUES('+12025550181',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":true,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "lines" VALUES('+12025550132',0,NULL,'{"format":1,"people":[{"id":"25b2b8505ac87bf93ed1","name":"Synthetic import","consent":"asked","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"2fc2a222e307c3df9740"}],"survey":null,"consent_request":{"patient_id":"25b2b8505ac87bf93ed1","yields_at":"2027-01-13T15:01:05Z"},"prompt":{"copies":[{"message_id":"08ef2f0b2c3683b16487","status":"sent","left_at":"2027-01-12T15:01:05Z","attempt":1,"composed_at":"2027-01-12T15:01:05Z","fingerprint":"8822af32540a6125","sent_by":"2027-01-12T15:01:05Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"25b2b8505ac87bf93ed1","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null}','2027-01-12 15:01:05.000000',NULL);
CREATE TABLE merged_records (
	position INTEGER NOT NULL, 
	patient_id TEXT NOT NULL, 
	former_id TEXT NOT NULL, 
	external_id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	merged_at DATETIME NOT NULL, 
	merged_by TEXT NOT NULL, 
	journal JSON NOT NULL, 
	CONSTRAINT pk_merged_records PRIMARY KEY (position), 
	CONSTRAINT fk_merged_records_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT uq_merged_records_former_id UNIQUE (former_id), 
	CONSTRAINT uq_merged_records_external_id UNIQUE (external_id)
);
INSERT INTO "merged_records" VALUES(1,'d1a278fcc1ecb5828d25','ef3b925541a9d5a178a7','duplicate','Synthetic duplicate','2027-01-12 15:00:35.000000','token tests','[{"table": "roster_history", "keys": [["d1a278fcc1ecb5828d25"]], "before": {"seen": {}}, "after": {"seen": {"name": ["Synthetic kept", "Synthetic duplicate"], "phone": ["+12025550126", "+12025550127"], "timezone": ["America/New_York"], "team_id": ["2fc2a222e307c3df9740"]}}}, {"table": "consent_records", "keys": [[17]], "before": {"patient_id": "ef3b925541a9d5a178a7"}, "after": {"patient_id": "d1a278fcc1ecb5828d25"}}, {"table": "earlier_phones", "keys": [["d1a278fcc1ecb5828d25", "+12025550127"]], "before": {"patient_id": "ef3b925541a9d5a178a7"}, "after": {"patient_id": "d1a278fcc1ecb5828d25"}}, {"table": "surveys", "keys": [["7793ec8848ee4746472b"]], "before": {"patient_id": "ef3b925541a9d5a178a7"}, "after": {"patient_id": "d1a278fcc1ecb5828d25"}}, {"table": "patients", "deleted": {"id": "ef3b925541a9d5a178a7", "external_id": "duplicate", "name": "Synthetic duplicate", "date_of_birth": null, "phone": "+12025550127", "landline": false, "timezone": "America/New_York", "team_id": "2fc2a222e307c3df9740", "status": "active", "paused_by_staff": false, "pause_reason": null, "paused_until": null, "hold": null, "held_since": null, "died_on": null, "left_with_wrong_number": false, "consented": true, "stopped_at": null, "by_link": false, "thresholds": {}, "created_at": "2027-01-04T15:00:00Z", "search_key": "synthetic duplicate duplicate +12025550127"}}]');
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
	withheld_because TEXT, without_question TEXT, failed_with INTEGER, receipt_was_late BOOLEAN DEFAULT 0 NOT NULL, resend_at DATETIME, blind_resends INTEGER DEFAULT '0' NOT NULL, for_staff BOOLEAN DEFAULT 0 NOT NULL, is_urgent BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_messages PRIMARY KEY (position), 
	CONSTRAINT fk_messages_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_messages_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT uq_messages_id UNIQUE (id)
);
INSERT INTO "messages" VALUES(1,'8dadc8e6cf684d3cee1e','+12025550115','81c0106c8efa3122527c','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SM3839f3a45b9f49e0a15538df722ba79c',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(2,'5922380ff80cd91cff79','+12025550110','6d17f75c1f0c45e79aa5','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SMfdaf795a5efe494abfbd7d7915cb851c',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(3,'SM21c53e5d610140f6ab6c7e7ace887f28','+12025550110','6d17f75c1f0c45e79aa5','1','received','2027-01-04 15:00:05.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(4,'a059083376c0214b97a8','+12025550110','6d17f75c1f0c45e79aa5','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:05.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-04 15:15:05.000000',NULL,0,0,'2027-01-04 15:00:05.000000','SM42a9af51eb834e76bed2b4d1c7b62852',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(5,'SM898166221eac493b9b25e57c848b0cd3','+12025550110','6d17f75c1f0c45e79aa5','1','received','2027-01-04 15:00:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(6,'b283ef73e4e7da3a0e3e','+12025550110','6d17f75c1f0c45e79aa5','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-04 15:00:10.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-04 15:15:10.000000',NULL,0,0,'2027-01-04 15:00:10.000000','SM62e5d32a1ba0496d8b0dc666b4dd740c',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(7,'98a8b6ee8520abffcd36','+12025550110','6d17f75c1f0c45e79aa5','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-11 15:00:10.000000','SM0b321ac8174d458d917612b7c5eeaf0e',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(8,'SMd1df1f4b32fd4de2850715ac95243fec','+12025550110','6d17f75c1f0c45e79aa5','3','received','2027-01-11 15:00:15.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(9,'c7208c59b8247bda1aae','+12025550110','6d17f75c1f0c45e79aa5','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:15.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-11 15:15:15.000000',NULL,0,0,'2027-01-11 15:00:15.000000','SM99109b4aade74d2cbdac851dade9529b',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(10,'SMab55fd9f4d9541eb95188e97977d1504','+12025550110','6d17f75c1f0c45e79aa5','3','received','2027-01-11 15:00:20.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(11,'36a39060e28f61e693b0','+12025550110','6d17f75c1f0c45e79aa5','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-11 15:15:20.000000',NULL,0,0,'2027-01-11 15:00:20.000000','SMc03396ab322441389b723ce980e619c6',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(12,'cfe7c29374c05b5b5888','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/da9a15afd7dbd02e7b49','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'team',NULL,'da9a15afd7dbd02e7b49',1,0,NULL,NULL,1,0,'2027-01-11 15:00:20.000000','SMa38bc3a5157a4f70aa5d00066b72a38c',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(13,'48483762a4592e2c40d5','+12025550199',NULL,'Between Visits: an alert is still waiting for someone to take it. https://surveys.clinic.test/alerts/da9a15afd7dbd02e7b49','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'team',NULL,'da9a15afd7dbd02e7b49',1,0,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SMa43210c7430745f6a85144a0ce54c764',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(14,'50f168727534cb1db476','+12025550124','f10e4063005cb976e23d','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM7b9815eae0db4f7a8b13f35dc826c6d0',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(15,'16f61d9f4c2b76339074','+12025550116','08e13f1de4d340fd7332','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM8e6c0c3fda4145d3ae468062fca0a1a4',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(16,'SMdf2d1049a775426d92253ac66fc40309','+12025550124','f10e4063005cb976e23d','2','received','2027-01-12 15:00:25.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(17,'86546fe1313602d99148','+12025550124','f10e4063005cb976e23d','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:25.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:25.000000',NULL,0,0,'2027-01-12 15:00:25.000000','SMf03e1e5ad78148cc8f5de84092680fdd',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(18,'SM5df4a81d46f445f2b87dd1941087c220','+12025550124','f10e4063005cb976e23d','2','received','2027-01-12 15:00:30.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(19,'c480180ab45024a7ad0f','+12025550124','f10e4063005cb976e23d','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-12 15:00:30.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-12 15:15:30.000000',NULL,0,0,'2027-01-12 15:00:30.000000','SMf428a8c47f3f4e0694204d88c16497b9',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(20,'SM50d86d02fafd4ea7aa62b04ca093e4c1','+12025550123','a20727a18004e3f3ae9e','chest pain','received','2027-01-12 15:00:35.000000',0,'unclear','2027-01-12 15:00:35.000000',NULL,NULL,'b62912c55538d62e5de6',0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,1,1);
INSERT INTO "messages" VALUES(21,'d10b87ad121ee9720d13','+12025550123','a20727a18004e3f3ae9e','If this is an emergency, call 911 now. If you are thinking of hurting yourself, call or text 988. Please do not wait for a reply: these texts are not watched around the clock.','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'safety',NULL,NULL,2,0,'2027-01-13 15:00:35.000000',NULL,0,0,'2027-01-12 15:00:35.000000','SM16076d9900d249c7941b8645ef145a78',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(22,'518a9e90801cd2d4c61c','+12025550181',NULL,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/b62912c55538d62e5de6','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'team',NULL,'b62912c55538d62e5de6',1,0,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SMbbf95ea80e2a409d9b5c38c391bc142d',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(23,'c2bceb2fc189e846058f','+12025550199',NULL,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/b62912c55538d62e5de6','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'team',NULL,'b62912c55538d62e5de6',1,0,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM2ace23fae7134c3fba539121b60f39e5',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(24,'3360dd44afb57cf9ff19','+12025550111','aef076450fff87d3e149','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM9916fb7bd81d43fdbadc0ce153f8e3ca',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(25,'38bfd6277520969f82d1','+12025550112','4d4677ee00805141de2a','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM1ab63368fcb747d3870e8b29be96f56d',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(26,'0246ea107c901e27e861','+12025550113','7ec840474b6dada2a5c7','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM4967b56d9dd54a4ca726c0e9012bb2bc',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(28,'30f0a4e9e2891489a92b','+12025550118','718cd7c44024ee6303fc','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM9dd5e59a23cd4a0ba340651debdfaf32',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(29,'SM6b93062f80b44d478c45f104ac266174','+12025550118','718cd7c44024ee6303fc','1','received','2027-01-12 15:00:40.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(30,'d8a5c97cd7e235393fad','+12025550118','718cd7c44024ee6303fc','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:40.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:40.000000',NULL,0,0,'2027-01-12 15:00:40.000000','SMb907ec20ca6d41a38cddfd242316a627',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(31,'d4691373bf5b3c5ff9c1','+12025550119','a0fc43e9a679560e1029','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:40.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:40.000000','SMfa14a2435cdb4622a1f005f8bdf8d12a',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(32,'SMf2b6bd65a75b418880dbb405220a204e','+12025550119','a0fc43e9a679560e1029','1','received','2027-01-12 15:00:45.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(33,'93740259fa414d7fee83','+12025550119','a0fc43e9a679560e1029','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:45.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:45.000000',NULL,0,0,'2027-01-12 15:00:45.000000','SM874024f1917b42e7b11e94636bc05387',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(34,'78d331e9cefe5d88b8a4','+12025550120','4b2ce37d35f2abf6f23d','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:45.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:45.000000','SMbb0f609a50d5466fb5d284dba78c8d25',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(35,'SM1f4f27acd08a4f5495de0ce82f015301','+12025550120','4b2ce37d35f2abf6f23d','1','received','2027-01-12 15:00:50.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(36,'1b3ff603d88893297d93','+12025550120','4b2ce37d35f2abf6f23d','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:50.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:50.000000',NULL,0,0,'2027-01-12 15:00:50.000000','SMf0be7aa72c9742209cfeb68a40abe89a',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(37,'bd90100e4a28d49b99c2','+12025550121','4f990993919a23b732bc','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:50.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:50.000000','SMf54e23dcb76f4af7b70aff527bf743a8',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(38,'SM9c9e7c224f7f4d6c9bf51e32a9f8fc6e','+12025550121','4f990993919a23b732bc','1','received','2027-01-12 15:00:55.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(39,'2edfda64a9802e5fb10a','+12025550121','4f990993919a23b732bc','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:55.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:55.000000',NULL,0,0,'2027-01-12 15:00:55.000000','SM1617709c9e5b442ab011bff8869f9fac',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(40,'SM3f95c852e63647f08e653d453f32b4fd','+12025550121','4f990993919a23b732bc','1','received','2027-01-12 15:01:00.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(41,'3963bd499850020e8e19','+12025550121','4f990993919a23b732bc','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-12 15:01:00.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-12 15:16:00.000000',NULL,0,0,'2027-01-12 15:01:00.000000','SM43b4cef010614747a514b2fe7276fa10',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(42,'SM2539f1fb0dc4404bbcbde0bcb1f430ab','+12025550118','718cd7c44024ee6303fc','leave me alone','received','2027-01-12 15:01:05.000000',0,'maybe_opt_out','2027-01-12 15:01:05.000000',NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,1,0);
INSERT INTO "messages" VALUES(43,'ae87595dc09f19ce4269','+12025550118','718cd7c44024ee6303fc','Do you want us to stop texting you? Reply STOP to end these texts, or START to keep getting them.

We will pass your message to your care team. It may not be read right away. If it cannot wait, reply URGENT. In an emergency, call 911.','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'check',NULL,NULL,2,1,'2027-01-12 15:16:05.000000',NULL,0,0,'2027-01-12 15:01:05.000000','SM45d01023f05048e08af18708410a80dd',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(44,'08ef2f0b2c3683b16487','+12025550132','25b2b8505ac87bf93ed1','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SM13f7627069464525ad086ddb3a5073f7',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(45,'7cd24924b80efa7b6489','+12025550181',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/0774d9bf0197f676b125','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'team',NULL,'0774d9bf0197f676b125',1,0,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SM68b095e0678e45d1a440c32c4b4a776b',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(46,'84c9d560b413e99de4f4','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/0774d9bf0197f676b125','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'team',NULL,'0774d9bf0197f676b125',1,0,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SM0731860f25fb43deb55d8248c6c405fb',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(47,'c429d4a8341639d98c6a','+12025550122','7d48e77c45b8887c8cd2','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SMa48897af183c4c8cb4c8261e8bd412ef',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(48,'SM1d64cd61f83a49e482dd9040adfd07a1','+12025550122','7d48e77c45b8887c8cd2','3','received','2027-01-12 15:01:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(49,'b9705e0f35a49a713e2e','+12025550122','7d48e77c45b8887c8cd2','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','replied','2027-01-12 15:01:10.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:16:10.000000','2027-01-12 15:01:30.000000',0,0,'2027-01-12 15:01:10.000000',NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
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
	watch_until DATETIME, told_name TEXT, 
	CONSTRAINT pk_notifications PRIMARY KEY (id), 
	CONSTRAINT fk_notifications_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE, 
	CONSTRAINT fk_notifications_message_id FOREIGN KEY(message_id) REFERENCES messages (id) ON DELETE SET NULL, 
	CONSTRAINT fk_notifications_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "notifications" VALUES('bd57e525e10e8a19a998','2fc2a222e307c3df9740','da9a15afd7dbd02e7b49','alert.opened',0,0,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/da9a15afd7dbd02e7b49','https://surveys.clinic.test/alerts/da9a15afd7dbd02e7b49','2027-01-11 15:00:20.000000','delivered',NULL,NULL,0,'cfe7c29374c05b5b5888',NULL,NULL);
INSERT INTO "notifications" VALUES('b6983b9ffce83b819f43','2fc2a222e307c3df9740','da9a15afd7dbd02e7b49','alert.waiting',0,0,'sms','+12025550199',0,'Between Visits: an alert is still waiting for someone to take it. https://surveys.clinic.test/alerts/da9a15afd7dbd02e7b49','https://surveys.clinic.test/alerts/da9a15afd7dbd02e7b49','2027-01-12 15:00:20.000000','delivered',NULL,NULL,0,'48483762a4592e2c40d5',NULL,NULL);
INSERT INTO "notifications" VALUES('eea27050915307cda11a','2fc2a222e307c3df9740','b62912c55538d62e5de6','alert.opened',1,0,'sms','+12025550181',0,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/b62912c55538d62e5de6','https://surveys.clinic.test/alerts/b62912c55538d62e5de6','2027-01-12 15:00:35.000000','delivered',NULL,NULL,0,'518a9e90801cd2d4c61c',NULL,'Dana Cole');
INSERT INTO "notifications" VALUES('2c288f07f42b55783252','2fc2a222e307c3df9740','b62912c55538d62e5de6','alert.opened',1,0,'sms','+12025550199',0,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/b62912c55538d62e5de6','https://surveys.clinic.test/alerts/b62912c55538d62e5de6','2027-01-12 15:00:35.000000','delivered',NULL,NULL,0,'c2bceb2fc189e846058f',NULL,NULL);
INSERT INTO "notifications" VALUES('b27292bd63b324fd3a8f','2fc2a222e307c3df9740','0774d9bf0197f676b125','alert.opened',0,1,'sms','+12025550181',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/0774d9bf0197f676b125','https://surveys.clinic.test/alerts/0774d9bf0197f676b125','2027-01-12 15:01:05.000000','delivered',NULL,NULL,0,'7cd24924b80efa7b6489',NULL,'Dana Cole');
INSERT INTO "notifications" VALUES('77fa63655209a6dfd975','2fc2a222e307c3df9740','0774d9bf0197f676b125','alert.opened',0,1,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/0774d9bf0197f676b125','https://surveys.clinic.test/alerts/0774d9bf0197f676b125','2027-01-12 15:01:05.000000','delivered',NULL,NULL,0,'84c9d560b413e99de4f4',NULL,NULL);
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
INSERT INTO "occurrences" VALUES(1,'7558e737ba5a2dfad8c5','2027-01-12','2027-01-12 15:00:20.000000','open','["fe47797e110edd236f63"]');
INSERT INTO "occurrences" VALUES(2,'fc2a43e2e66ed9b5caca','2027-01-12','2027-01-12 15:00:20.000000','open','["65f1ff1f0b5453ec6fd9"]');
CREATE TABLE own_numbers (
	phone TEXT NOT NULL, 
	CONSTRAINT pk_own_numbers PRIMARY KEY (phone)
);
INSERT INTO "own_numbers" VALUES('+12025550100');
CREATE TABLE parked_turns (
	id INTEGER NOT NULL, 
	turn TEXT NOT NULL, 
	error TEXT NOT NULL, 
	parked_at DATETIME NOT NULL, 
	CONSTRAINT pk_parked_turns PRIMARY KEY (id)
);
INSERT INTO "parked_turns" VALUES(1,'{"id":"fbcb7140bf9a4cd49c0c5f51130c9a62","phone":"+12025550122","at":"2027-01-12T15:01:10Z","events":[{"kind":"delivery_reported","message_id":"b9705e0f35a49a713e2e","attempt":0,"status":"sent","sid":"SM2de9d9f578cc4eb48ff2a08378818d98","error_code":null}],"wake_at":"2027-01-13T15:01:05Z","format":1}','ValueError','2027-01-12 15:01:15.000000');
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
	left_with_wrong_number BOOLEAN DEFAULT 0 NOT NULL, pause_reason TEXT, paused_until DATE, hold TEXT, held_since DATETIME, died_on DATE, stopped_at DATETIME, date_of_birth DATE, landline BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_patients PRIMARY KEY (id), 
	CONSTRAINT fk_patients_team_id FOREIGN KEY(team_id) REFERENCES teams (id), 
	CONSTRAINT uq_patients_external_id UNIQUE (external_id)
);
INSERT INTO "patients" VALUES('6d17f75c1f0c45e79aa5','declined','Synthetic declined','+12025550110','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic declined declined +12025550110',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('aef076450fff87d3e149','half_done','Synthetic half_done','+12025550111','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic half_done half_done +12025550111',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('4d4677ee00805141de2a','finished','Synthetic finished','+12025550112','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic finished finished +12025550112',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('7ec840474b6dada2a5c7','stopped','Synthetic stopped','+12025550113','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic stopped stopped +12025550113',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('850a3fdebc5beb385947','invited','Synthetic invited','+12025550114','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic invited invited +12025550114',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('81c0106c8efa3122527c','asked','Synthetic asked','+12025550115','America/New_York','2fc2a222e307c3df9740','active',0,0,'{}','2027-01-04 15:00:00.000000','synthetic asked asked +12025550115',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('08e13f1de4d340fd7332','parked','Synthetic parked','+12025550116','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic parked parked +12025550116',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('718cd7c44024ee6303fc','held','Synthetic held','+12025550118','America/New_York','2fc2a222e307c3df9740','paused',1,0,'{}','2027-01-04 15:00:00.000000','synthetic held held +12025550118',0,0,NULL,NULL,'opt_out','2027-01-12 15:01:05.000000',NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('a0fc43e9a679560e1029','moved','Synthetic moved','+12025550133','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic moved moved +12025550133',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('4b2ce37d35f2abf6f23d','died','Synthetic died','+12025550120','America/New_York','2fc2a222e307c3df9740','deceased',1,0,'{}','2027-01-04 15:00:00.000000','synthetic died died +12025550120',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('4f990993919a23b732bc','corrected','Synthetic corrected','+12025550121','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic corrected corrected +12025550121',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('7d48e77c45b8887c8cd2','unchecked','Synthetic unchecked','+12025550122','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic unchecked unchecked +12025550122',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('a20727a18004e3f3ae9e','snoozed','Synthetic snoozed','+12025550123','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic snoozed snoozed +12025550123',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('f10e4063005cb976e23d','rechecked','Synthetic rechecked','+12025550124','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic rechecked rechecked +12025550124',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('8f344f0c7d794f77021f','entered','Synthetic entered','+12025550125','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic entered entered +12025550125',0,0,NULL,NULL,NULL,NULL,NULL,NULL,'1950-03-04',0);
INSERT INTO "patients" VALUES('d1a278fcc1ecb5828d25','kept','Synthetic kept','+12025550126','America/New_York','2fc2a222e307c3df9740','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic kept kept +12025550126',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('25b2b8505ac87bf93ed1','8','Synthetic import','+12025550132','America/Chicago','2fc2a222e307c3df9740','active',0,0,'{}','2027-01-12 15:01:05.000000','synthetic import 8 +12025550132',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
INSERT INTO "patients" VALUES('6007784f2b8a8a9cccb1','new','Synthetic newcomer','+12025550130','America/Chicago','2fc2a222e307c3df9740','active',0,0,'{}','2027-01-12 15:02:05.000000','synthetic newcomer new +12025550130',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0);
CREATE TABLE programme_tallies (
	programme_id TEXT NOT NULL, 
	due_at DATETIME NOT NULL, 
	counted_at DATETIME, 
	by_team BLOB, 
	CONSTRAINT pk_programme_tallies PRIMARY KEY (programme_id), 
	CONSTRAINT fk_programme_tallies_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "programme_tallies" VALUES('a87d57fe072321c404f8','2027-01-12 15:06:05.000000','2027-01-12 15:01:05.000000',X'81B4326663326132323265333037633364663937343083A76D656D6265727301A57765656B7381CE000B4A989700000001000000A76D65747269637380');
INSERT INTO "programme_tallies" VALUES('6e9db0943ce3b4043253','2027-01-12 15:06:05.000000','2027-01-12 15:01:05.000000',X'81B4326663326132323265333037633364663937343083A76D656D6265727301A57765656B7382CE000B4A919700000000010000CE000B4A989701000000000000A76D65747269637381BC6E6F6973792F746F74616C3A6162313862656136336436626563306684A6646967657374B039313465353165616535653264333934A57363616C65A5746F74616CA66C61746573749601CB4000000000000000CB4010000000000000000100A6706F696E747383A47765656B82CE000B4A919601CB4010000000000000CB4030000000000000000000CE000B4A989601CB4000000000000000CB4010000000000000000100A56D6F6E746881CE000B4A8E9601CB4000000000000000CB4010000000000000000100A6616E63686F7282FF9601CB4010000000000000CB4030000000000000000000009601CB4000000000000000CB4010000000000000000100');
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
	archived_at DATETIME, recheck BOOLEAN DEFAULT 0 NOT NULL, severe_first_score BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_programmes PRIMARY KEY (id), 
	CONSTRAINT uq_programmes_name UNIQUE (name)
);
INSERT INTO "programmes" VALUES('a87d57fe072321c404f8','Knees','["garden"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL,0,0);
INSERT INTO "programmes" VALUES('6e9db0943ce3b4043253','Rechecked','["noisy"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL,1,0);
CREATE TABLE pseudonym_keys (
	id INTEGER NOT NULL, 
	secret TEXT NOT NULL, 
	CONSTRAINT pk_pseudonym_keys PRIMARY KEY (id)
);
INSERT INTO "pseudonym_keys" VALUES(1,'5ecdee3b99b873c9845cce7566974080e6c7c8fb1c908ba57e8eb5e3ee50bd1e');
CREATE TABLE rechecks (
	survey_id TEXT NOT NULL, 
	repeat_id TEXT, 
	held JSON NOT NULL, 
	alerts_if_unanswered BOOLEAN NOT NULL, 
	send_at DATETIME NOT NULL, 
	deadline DATETIME NOT NULL, 
	check_at DATETIME NOT NULL, 
	outcome TEXT, 
	CONSTRAINT pk_rechecks PRIMARY KEY (survey_id), 
	CONSTRAINT fk_rechecks_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE
);
INSERT INTO "rechecks" VALUES('fe47797e110edd236f63',NULL,'{"scales": ["total"], "explanation": "Gardening fell from 4 on Jan 5, 2027 to 2 on Jan 12, 2027: 2 points worse, where 2 or more counts as large, and beyond measurement error.", "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Hard", "before_on": "2027-01-05"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Hard", "before_on": "2027-01-05"}], "rules": ["fall"], "levels": [2.0], "changes": [{"title": "Gardening", "rule": "fall", "higher_is_better": true, "score": 2.0, "on": "2027-01-12", "is_best_case": false, "band": null, "before": 4.0, "before_until": "2027-01-05", "before_is_mean": false, "recheck_score": null}]}',1,'2027-01-13 15:00:00.000000','2027-01-14 15:00:00.000000','2027-01-12 15:10:35.000000',NULL);
CREATE TABLE recorded_turns (
	id TEXT NOT NULL, 
	recorded_at DATETIME NOT NULL, 
	CONSTRAINT pk_recorded_turns PRIMARY KEY (id)
);
INSERT INTO "recorded_turns" VALUES('892e067b8f82442b89fe2e19fe4cd457','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('0322ff7f3ce345fd92a9f019fe858e30','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('ae53a1043a3248d48855ae09d3bd182e','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('5ce6736bcaa34fc7832730b2f39d3b8c','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('d60ad0b6173b43979234ec98415c05f3','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('SMd1df1f4b32fd4de2850715ac95243fec','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('2498d2244b574710b25fe7a84916e207','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('3a75efa0786b44a3b1e25601161b23d3','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SMab55fd9f4d9541eb95188e97977d1504','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('7068676c0fb5440bad19bff05e38d0fc','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('16e39ac2126a4a6ebf1c34b261bb3c74','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('717fb40a54a74dfcb566a150c7440482','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('e8367e13f1db448fa4c3bc18cf290c9c','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('dbb123dcf8ca46878e3b5ad69a2366b5','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('3a307bcfd80e41168e3f7fa7d59ed5e6','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('05edf3d3491e48a6a4cf3d1d3353563b','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('e7cbe25ebccc4d57b233a00e2d0129b2','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d6175b4ae7284c0b9daa9ac2c9d3b567','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('98777dddff7f46fb9112879209fe1623','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('681f7b8cb62048c9b264f219bb93bce4','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('dac7aae685674e9bb5f13e92def3ad03','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('a672fb377d334cb2a21e8dad3d0998cb','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('567dec07ca154effb7910b6b3959236e','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('31f8b8889b3f40398d2cadcb701d549f','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d89255ae87e14f7cb8585493a0bcb0c9','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('2b7aa9d9ba3541b4aff92b3dcf2aa403','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d5b78b2d65b0436da4c746748e2a40a4','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SMdf2d1049a775426d92253ac66fc40309','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('d83ac759e5b245e5a6b0367a70893038','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('c930440087354a51bc141b0543b89172','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('SM5df4a81d46f445f2b87dd1941087c220','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('f1dcb0da3663408a9d6069363682e730','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('ab15d54ad25c46d5aa56b0fc50c70908','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('SM50d86d02fafd4ea7aa62b04ca093e4c1','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('ed5bbaf0b6c94902a8ecd4709c29ae71','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('30a2955a27c149999be6883f2187ca43','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('535ef6cf872c41f79eb1a12f03536bd9','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('a528f6f5d11743c596f8ab484e7c0d81','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('07ea7d06dc1e480c8505fccb5d0a0260','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('968188e16861492bb025496c799aea29','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('e36029b6fdbd4d8eaf721d14d8974db5','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('f640548464ae41049fed48b9e4f313f3','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('3c588671c3054ba997b8f5382aa14e32','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('56f776aef36e4dbea77dceb5575e580e','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('61d1f856b20a473ca849638b799ec4bc','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('604a78b6c3db4141b8df1b2ca6fc987b','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('64607ead09a64e6980bb51eddee2a0d0','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('152b86e9c58d4eb9977570d95723ee1d','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('d4939dff85cd4401a0276cc31581741c','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('9f12ceb97382490782adfe742aa04afe','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('13be006d9bd54dd5ba7d5b87de9b2a45','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('64543d16a8a040dd9caadfc3bdc07547','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('e260b4eb0f2e484b99222064b89f768d','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('2f5848927e404db181aa7fce6c112735','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('3db35ed8d7e74969a1906db3dd3f7b10','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('36a2b02dc0bf4a39ae9d946716cc2032','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b493504903944390afa19ab60901b4bf','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('318eb52a5cce4b1f8a9f9ed208543e3c','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('8f4b9dde08354d668e14c15c2698e6d7','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('9e29fc8db0644b7a900eca9a916fbd72','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('a04f5afb78ee46ff8cb988b2d88675b9','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('9f31e2328be64708a59879d78a607e63','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('2ac76b3f91c440a4be9ce734fe6a87ca','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('19a6a8dd92a9414b901d668845a79320','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('61abc649ce5b4757b17ae07fe22d97a5','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('cab142cc3ff6449aa7ceaf7b6ad76cea','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('74ecd40e6bf54e9db34a51b9d35d6c15','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('441da6ba8b5c417b91eff28755e9ccfc','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('a726f99f86294e669eb225292ba1088d','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('SM6b93062f80b44d478c45f104ac266174','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('e092bba7e9e3438eb518fe1f328f847a','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('5783e690aa3d46afbb29a9b046b9882f','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('ed6d83754b5740b7a8cd4da69ee182c7','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('9dff5f92a12e464c8a8a330e72a9659e','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('d72e10c6d6b241af8b50d538e7b91991','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('293d5f758a9a498e8866c0ac3b8a1845','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('82c48998b6104d38bc84987f2780adda','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('SMf2b6bd65a75b418880dbb405220a204e','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('b9512a480b43480bbff52caa3a54ee4b','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('8e293494c4a24bbaad1f30956fc233c7','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('00c60250b80041c191182487685deb85','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('f28f7808216744aaa57c8d78286fd77e','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('8915492e4f4846a391b6ddd791e5b243','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('fa4d00471a954c10b999f6cd949ea9f7','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('597bc18028c64cfaaad9b34cf5dbe2c9','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('SM1f4f27acd08a4f5495de0ce82f015301','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('1eb7b5e51fa34b30a07632de328605e8','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('9ebdd31965bb443e8f1af23d4d9b492b','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('05103fa0dc4a42328231a1ea3083752d','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('80c56d74a9174b6ca0cbf396b5071003','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('d89bfc6b737542d48ae8c8ce0b710580','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('bbe8fdf956714292ad01d84eb56b2bce','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('6542522b7b944cfabefb0505a227cdee','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('SM9c9e7c224f7f4d6c9bf51e32a9f8fc6e','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('094d0911d0934d1999994ab6901f14f7','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('9848e205533c44c494ae310b7ec2c2b0','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('SM3f95c852e63647f08e653d453f32b4fd','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('f27bb5e586eb46a3b044f4ab928d4706','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('e02ee37720b24c37a4b0142fdb5749e6','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('SM2539f1fb0dc4404bbcbde0bcb1f430ab','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('c978a8bc6bb64c01b629ca740cd21fb0','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('9d10ffb2d37543dfbac78ce6f58fb84a','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('7f2bce70b0ff4099ab32c074ad584e3b','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('68d4aea5ca804f63ad6cf95f7139cee9','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('608365be140245dbbb45d5e4c10c3fc7','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('b2a437eb82494b32a4772c1f6cd1b916','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('6f53fbaaef5f4bafacd27f1369451982','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('5765b9f145624aa8adec36e7ceb45a88','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('8133475978594a2b95d61474e6d9df66','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('12a1ef7c533e442a8d6fa74d8c7ac2d9','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('4a5c112d846e4ac382ae689fb08379f5','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('8ae0ebfbb3c1455384a4074f98567adb','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('03edce86088b40a2b68272d6647e3cdf','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('d4144163a99e4ef2ba9fd68525535c9f','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('72e3af7591d14462aef08dd57e477750','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('8a5079abd3d24c6cb175854c8f8811f8','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('9f76f654a5224358bb223fc5cd6ef02b','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('5ea72afbe33d4fa283273f0a2be37e35','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('7809f9071e0d43df8a35e4efafce224b','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('5871b6542fe241feb95ad577f993bff1','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('SM1d64cd61f83a49e482dd9040adfd07a1','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('parked-1797751562680-0','2027-01-12 15:01:15.000000');
INSERT INTO "recorded_turns" VALUES('fbcb7140bf9a4cd49c0c5f51130c9a62','2027-01-12 15:01:15.000000');
CREATE TABLE roster_history (
	patient_id TEXT NOT NULL, 
	seen JSON NOT NULL, 
	CONSTRAINT pk_roster_history PRIMARY KEY (patient_id), 
	CONSTRAINT fk_roster_history_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "roster_history" VALUES('d1a278fcc1ecb5828d25','{"name": ["Synthetic kept", "Synthetic duplicate"], "phone": ["+12025550126", "+12025550127"], "timezone": ["America/New_York"], "team_id": ["2fc2a222e307c3df9740"]}');
INSERT INTO "roster_history" VALUES('25b2b8505ac87bf93ed1','{"name": ["Synthetic import"], "phone": ["+12025550132"], "timezone": ["America/Chicago"], "team_id": ["2fc2a222e307c3df9740"]}');
CREATE TABLE roster_uploads (
	id TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	content BLOB NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_roster_uploads PRIMARY KEY (id)
);
INSERT INTO "roster_uploads" VALUES('9449d1b4e7dd941ffbcd','system',X'78015D90CD6EC4200C845FA5F2B5919AA4CAA1B9557D841E572BE480B341027BE580FA13E5DD0BBBDB56ED05C17C8399E1B081CADB0AE36103CE712285B16F80DE13296330DEC1084FD00063A4B27DFDE0B450F2F62EF835912BE4BC085774DFF56D3F0C43DB3D76454E3ED2E7953C47526FF1E16529EB492A248C30720EA1012BBC12D75937E1AC72528CF5BDAB03D92EA2C661FA91EA64E357E368C61C128C3386951AA81E23B399BCA6E5FB7E4076C1D79017D77E2CA155A640B116FF3D192B99CBACB6D4954437A8399033920BA8DEF2358A17B437DB9F22FF72EFC72F005077AC','2027-01-12 15:32:05.000000');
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
INSERT INTO "schedules" VALUES('fc2a43e2e66ed9b5caca','08e13f1de4d340fd7332','a87d57fe072321c404f8','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
INSERT INTO "schedules" VALUES('7558e737ba5a2dfad8c5','f10e4063005cb976e23d','6e9db0943ce3b4043253','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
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
INSERT INTO "scores" VALUES('cbf24c0d636db9bcacb3','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('e865868a837b2fa66d5c','total',0.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('f0bda67e2edcfe5444a6','total',4.0,0.5,'sum','noisy/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('fe47797e110edd236f63','total',2.0,0.5,'sum','noisy/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('f86d03d47fb6dcf7aa2e','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('4f56ab8c9b5916fde830','total',3.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('7793ec8848ee4746472b','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('faa1a08c1d94bc396e92','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
CREATE TABLE "surveys" (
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
	cancel_requested BOOLEAN DEFAULT 0 NOT NULL, source TEXT DEFAULT 'text' NOT NULL, entered_by TEXT, voided_at DATETIME, recheck_of TEXT, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_scoring_digest FOREIGN KEY(scoring_digest) REFERENCES instrument_versions (digest), 
	CONSTRAINT fk_surveys_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE, 
	CONSTRAINT fk_surveys_instrument_digest FOREIGN KEY(instrument_digest) REFERENCES instrument_versions (digest)
);
INSERT INTO "surveys" VALUES('cbf24c0d636db9bcacb3','6d17f75c1f0c45e79aa5','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-04 15:00:00.000000','2027-01-04 15:00:00.000000','2027-01-06 15:00:00.000000','2027-01-04 15:00:10.000000',NULL,'2027-01-04 15:00:10.000000',0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('e865868a837b2fa66d5c','6d17f75c1f0c45e79aa5','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 15:00:10.000000','2027-01-11 15:00:10.000000','2027-01-13 15:00:10.000000','2027-01-11 15:00:20.000000',NULL,'2027-01-11 15:00:20.000000',0,'["total"]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('fe47797e110edd236f63','f10e4063005cb976e23d','noisy','914e51eae5e2d394','914e51eae5e2d394','completed','7558e737ba5a2dfad8c5/noisy','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000','2027-01-12 15:00:30.000000',NULL,'2027-01-12 15:00:30.000000',0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('65f1ff1f0b5453ec6fd9','08e13f1de4d340fd7332','garden','a0e198efc8ec92ed',NULL,'in_progress','fc2a43e2e66ed9b5caca/garden','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('f0bda67e2edcfe5444a6','f10e4063005cb976e23d','noisy','914e51eae5e2d394','914e51eae5e2d394','completed',NULL,'{}',NULL,'2027-01-05 17:00:00.000000',NULL,NULL,'2027-01-05 17:00:00.000000',NULL,'2027-01-05 17:00:00.000000',0,'[]',0,'paper','token tests',NULL,NULL);
INSERT INTO "surveys" VALUES('f86d03d47fb6dcf7aa2e','8f344f0c7d794f77021f','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2026-11-02 17:00:00.000000',NULL,NULL,'2026-11-02 17:00:00.000000',NULL,'2026-11-02 17:00:00.000000',0,'[]',0,'import','token tests',NULL,NULL);
INSERT INTO "surveys" VALUES('4f56ab8c9b5916fde830','8f344f0c7d794f77021f','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-09 17:00:00.000000',NULL,NULL,'2027-01-09 17:00:00.000000',NULL,'2027-01-09 17:00:00.000000',0,'[]',0,'paper','token tests',NULL,NULL);
INSERT INTO "surveys" VALUES('feba60a36aa1b9bc3a13','8f344f0c7d794f77021f','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-10 17:00:00.000000',NULL,NULL,'2027-01-10 17:00:00.000000',NULL,NULL,0,'[]',0,'paper','token tests','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "surveys" VALUES('7793ec8848ee4746472b','d1a278fcc1ecb5828d25','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 17:00:00.000000',NULL,NULL,'2027-01-11 17:00:00.000000',NULL,'2027-01-11 17:00:00.000000',0,'[]',0,'paper','token tests',NULL,NULL);
INSERT INTO "surveys" VALUES('e3321d693ff6f3e23573','aef076450fff87d3e149','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('bc8a7e5fb47b5fb02d34','4d4677ee00805141de2a','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('8d246dfaccf4549326be','7ec840474b6dada2a5c7','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('fd78d48023e5b9e3a16b','718cd7c44024ee6303fc','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('af393ee770b198f9f975','a0fc43e9a679560e1029','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:40.000000','2027-01-12 15:00:40.000000','2027-01-14 15:00:40.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('bc0460aaadb0f19b2a2e','4b2ce37d35f2abf6f23d','garden','a0e198efc8ec92ed',NULL,'cancelled',NULL,'{}',NULL,'2027-01-12 15:00:45.000000','2027-01-12 15:00:45.000000','2027-01-14 15:00:45.000000','2027-01-12 15:01:05.000000',NULL,NULL,0,'[]',1,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('faa1a08c1d94bc396e92','4f990993919a23b732bc','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-12 15:00:50.000000','2027-01-12 15:00:50.000000','2027-01-14 15:00:50.000000','2027-01-12 15:01:00.000000',NULL,'2027-01-12 15:01:00.000000',0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('cbd3ecf4b44efeb76ae7','7d48e77c45b8887c8cd2','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:01:05.000000','2027-01-12 15:01:05.000000','2027-01-14 15:01:05.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('f345f21dc46940290614','850a3fdebc5beb385947','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:02:05.000000',NULL,NULL,NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('d664e569f22ccd869382','81c0106c8efa3122527c','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:02:05.000000',NULL,NULL,NULL,NULL,NULL,0,'[]',1,'text',NULL,NULL,NULL);
CREATE TABLE "team_contacts" (
	id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	channel TEXT NOT NULL, 
	address TEXT NOT NULL, 
	is_backup BOOLEAN DEFAULT 0 NOT NULL, 
	last_reached_at DATETIME, 
	last_error TEXT, 
	last_error_at DATETIME, is_standing BOOLEAN DEFAULT 1 NOT NULL, 
	CONSTRAINT pk_team_contacts PRIMARY KEY (id), 
	CONSTRAINT fk_team_contacts_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE
);
INSERT INTO "team_contacts" VALUES('159f372d6691ef9520fc','2fc2a222e307c3df9740','sms','+12025550199',0,'2027-01-12 15:01:05.000000',NULL,NULL,1);
INSERT INTO "team_contacts" VALUES('0d59639858dc832454d3','2fc2a222e307c3df9740','sms','+12025550181',0,'2027-01-12 15:01:05.000000',NULL,NULL,0);
CREATE TABLE team_people (
	id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	user_id TEXT, 
	phone TEXT, 
	email TEXT, 
	shifts JSON NOT NULL, 
	days_away JSON NOT NULL, 
	works_closed_days BOOLEAN NOT NULL, 
	CONSTRAINT pk_team_people PRIMARY KEY (id), 
	CONSTRAINT fk_team_people_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_team_people_user_id FOREIGN KEY(user_id) REFERENCES users (id)
);
INSERT INTO "team_people" VALUES('69d139df57889adc2546','2fc2a222e307c3df9740','Dana Cole',NULL,'+12025550181',NULL,'["Mon-Fri 08:00-17:00"]','[]',0);
CREATE TABLE teams (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	created_at DATETIME NOT NULL, acknowledge_minutes INTEGER DEFAULT '60' NOT NULL, webhook_secret TEXT, housekeeping_told_at DATETIME, text_wait_minutes INTEGER DEFAULT '120' NOT NULL, texts_told_at DATETIME, texts_unnotified_since DATETIME, timezone TEXT, holiday_country TEXT, holiday_region TEXT, opening_hours JSON DEFAULT '[]' NOT NULL, open_holidays JSON DEFAULT '[]' NOT NULL, closed_days JSON DEFAULT '[]' NOT NULL, declines_wait BOOLEAN DEFAULT 0 NOT NULL, rota_replaces_contacts BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_teams PRIMARY KEY (id)
);
INSERT INTO "teams" VALUES('2fc2a222e307c3df9740','Joints','2027-01-04 15:00:00.000000',60,NULL,'2027-01-12 15:01:05.000000',120,NULL,NULL,'America/New_York','US',NULL,'["Mon-Fri 08:00-12:00, 13:00-17:00"]','[]','["2027-03-01"]',0,0);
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
INSERT INTO "user_sessions" VALUES('688e37aa12af0149fb1f2b5b2f18d2431872aad14b669c55a6aab07c93672025','f7bae144e00980ab1762',0,NULL,'2027-01-12 15:01:05.000000','2027-01-12 15:01:05.000000');
CREATE TABLE user_teams (
	user_id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	CONSTRAINT pk_user_teams PRIMARY KEY (user_id, team_id), 
	CONSTRAINT fk_user_teams_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_user_teams_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "user_teams" VALUES('f7bae144e00980ab1762','2fc2a222e307c3df9740');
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
INSERT INTO "users" VALUES('f7bae144e00980ab1762','clinician','Test Clinician','clinician',1,'$argon2id$v=19$m=8,t=1,p=1$3IWNGcyyuAo$HOfGiA',0,NULL,0,'2027-01-12 15:01:05.000000',NULL);
CREATE INDEX ix_instructions_phone ON instructions (phone);
CREATE INDEX ix_lines_wake_at ON lines (wake_at) WHERE wake_at IS NOT NULL;
CREATE INDEX ix_recorded_turns_recorded_at ON recorded_turns (recorded_at);
CREATE INDEX ix_consent_records_patient_id ON consent_records (patient_id);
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
CREATE INDEX ix_patients_paused_until ON patients (paused_until) WHERE paused_until IS NOT NULL;
CREATE INDEX ix_patients_stopped_at ON patients (stopped_at) WHERE stopped_at IS NOT NULL;
CREATE INDEX ix_surveys_link_hash ON surveys (link_hash) WHERE link_hash IS NOT NULL;
CREATE INDEX ix_surveys_score_due_at ON surveys (score_due_at) WHERE score_due_at IS NOT NULL;
CREATE INDEX ix_surveys_patient_id_created_at ON surveys (patient_id, created_at);
CREATE INDEX ix_surveys_created_at ON surveys (created_at);
CREATE INDEX ix_earlier_phones_phone ON earlier_phones (phone);
CREATE INDEX ix_answer_checks_recorded_at ON answer_checks (recorded_at);
CREATE INDEX ix_alerts_assigned_to ON alerts (assigned_to) WHERE assigned_to IS NOT NULL;
CREATE INDEX ix_alerts_comes_back_at ON alerts (comes_back_at) WHERE comes_back_at IS NOT NULL;
CREATE INDEX ix_messages_is_urgent ON messages (is_urgent) WHERE awaits_staff_since IS NOT NULL;
CREATE INDEX ix_team_people_team_id ON team_people (team_id);
CREATE INDEX ix_team_people_user_id ON team_people (user_id);
CREATE INDEX ix_history_imports_imported_at ON history_imports (imported_at);
CREATE INDEX ix_imported_surveys_import_id ON imported_surveys (import_id);
CREATE INDEX ix_corrections_survey_id ON corrections (survey_id);
CREATE INDEX ix_patients_date_of_birth ON patients (date_of_birth) WHERE date_of_birth IS NOT NULL;
CREATE INDEX ix_patients_id ON patients (id) WHERE landline;
CREATE INDEX ix_merged_records_patient_id ON merged_records (patient_id);
CREATE INDEX ix_rechecks_check_at ON rechecks (check_at) WHERE outcome IS NULL;
CREATE INDEX ix_latest_scores_metric_value_patient_id ON latest_scores (metric, value, patient_id);
CREATE INDEX ix_latest_scores_metric_change_patient_id ON latest_scores (metric, change, patient_id);
COMMIT;

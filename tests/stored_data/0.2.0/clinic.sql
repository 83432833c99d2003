BEGIN TRANSACTION;
CREATE TABLE access_policy (
	id INTEGER NOT NULL, 
	secret_key TEXT NOT NULL, 
	two_step_required BOOLEAN NOT NULL, 
	CONSTRAINT pk_access_policy PRIMARY KEY (id)
);
INSERT INTO "access_policy" VALUES(1,'s9ATgEnAFgoH8xT4DJ2O0ag6IS6PsgFna97iEDQRG70',0);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0034');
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
INSERT INTO "alert_events" VALUES(1,'9f153552adff8be9f1e8','acknowledged','system','','2027-01-12 15:00:20.000000',NULL,NULL,NULL);
INSERT INTO "alert_events" VALUES(2,'9f153552adff8be9f1e8','noted','system','Left a message.','2027-01-12 15:00:20.000000',NULL,NULL,NULL);
INSERT INTO "alert_events" VALUES(3,'3326aa902c5e4da112b9','snoozed','token tests','','2027-01-12 15:00:35.000000',NULL,'2027-01-12 17:00:35.000000',NULL);
CREATE TABLE alerted_answers (
	survey_id TEXT NOT NULL, 
	item TEXT NOT NULL, 
	alert_id TEXT NOT NULL, 
	CONSTRAINT pk_alerted_answers PRIMARY KEY (survey_id, item), 
	CONSTRAINT fk_alerted_answers_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE, 
	CONSTRAINT fk_alerted_answers_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id) ON DELETE CASCADE, 
	CONSTRAINT uq_alerted_answers_alert_id UNIQUE (alert_id)
);
INSERT INTO "alerted_answers" VALUES('6cf0856fed0fd79ade1d','how_sore','4adafef47b9a037ced5b');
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
INSERT INTO "alerts" VALUES('9f153552adff8be9f1e8','decline',1,'acknowledged','d407d2c58880cc660224','10ac64bed55d8ecaa356','240f5d4ab6fac3c9c457',NULL,'Gardening fell from 4 on Jan 4, 2027 to 0 on Jan 11, 2027: 4 points worse, where 2 or more counts as large.','{"scales": ["total"], "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Impossible", "before_on": "2027-01-04"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Impossible", "before_on": "2027-01-04"}], "levels": {"total": 0.0}, "changes": [{"title": "Gardening", "rule": "fall", "higher_is_better": true, "score": 0.0, "on": "2027-01-11", "is_best_case": false, "band": null, "before": 4.0, "before_until": "2027-01-04", "before_is_mean": false, "recheck_score": null, "by_different_people": false}], "recheck": null}','2027-01-11 15:00:20.000000','2027-01-12 15:00:20.000000','system',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'2027-01-12 15:00:20.000000','system','2027-01-13 15:00:20.000000','left',0,NULL);
INSERT INTO "alerts" VALUES('3326aa902c5e4da112b9','urgent_text',0,'acknowledged','3eb2b7878a7b92efe7b7','10ac64bed55d8ecaa356',NULL,NULL,'A text mentions possible danger: "chest pain"','{}','2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','token tests',NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'2027-01-12 15:00:35.000000','token tests','2027-01-12 17:00:35.000000','snooze',0,NULL);
INSERT INTO "alerts" VALUES('56a428aea9206c4ebed5','texts_held',3,'open','d8743566023231034f13','10ac64bed55d8ecaa356',NULL,NULL,'A text may be asking us to stop: "leave me alone" Our texts are held.','{}','2027-01-12 15:01:05.000000',NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-13 15:01:05.000000',NULL,NULL,0,NULL,NULL,NULL,NULL,0,NULL);
INSERT INTO "alerts" VALUES('4adafef47b9a037ced5b','answer',1,'open','6111b41d09c6b42bbeb0','10ac64bed55d8ecaa356',NULL,NULL,'Answered "8" to "How sore?". Synthetic Carer (son) answered for the patient.','{"survey_id": "6cf0856fed0fd79ade1d", "item": "how_sore", "question": "How sore?", "answer": "8", "caregiver": "Synthetic Carer (son)", "entered_by": null, "got_safety_reply": false}','2027-01-12 15:01:30.000000',NULL,NULL,NULL,NULL,NULL,NULL,'2027-01-12 16:01:30.000000',NULL,NULL,0,NULL,NULL,NULL,NULL,0,NULL);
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
INSERT INTO "answer_checks" VALUES('SM1a964fcfacee43ea9dd1c77c8f60fb32','+12025550122','468eaeb385440fcd0e6d','2f6571985759f8a3ccb4','dig','81c10079371859852750','2027-01-12 15:01:30.000000','2027-01-12 15:01:30.000000',NULL,'2027-01-12 15:01:35.000000','2027-01-12 15:01:35.000000');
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
INSERT INTO "answers" VALUES('3f546970699082b2548b','dig',1,1.0,2.0,'1','2027-01-04 15:00:05.000000');
INSERT INTO "answers" VALUES('3f546970699082b2548b','rake',2,1.0,2.0,'1','2027-01-04 15:00:10.000000');
INSERT INTO "answers" VALUES('240f5d4ab6fac3c9c457','dig',1,3.0,0.0,'3','2027-01-11 15:00:15.000000');
INSERT INTO "answers" VALUES('240f5d4ab6fac3c9c457','rake',2,3.0,0.0,'3','2027-01-11 15:00:20.000000');
INSERT INTO "answers" VALUES('9fc29e10252ca737d623','dig',1,1.0,2.0,NULL,'2027-01-05 17:00:00.000000');
INSERT INTO "answers" VALUES('9fc29e10252ca737d623','rake',2,1.0,2.0,NULL,'2027-01-05 17:00:00.000000');
INSERT INTO "answers" VALUES('9d8c8dc637f17132fd7f','dig',1,2.0,1.0,'2','2027-01-12 15:00:25.000000');
INSERT INTO "answers" VALUES('9d8c8dc637f17132fd7f','rake',2,2.0,1.0,'2','2027-01-12 15:00:30.000000');
INSERT INTO "answers" VALUES('87e77d34fd3019c20060','dig',1,1.0,2.0,NULL,'2026-11-02 17:00:00.000000');
INSERT INTO "answers" VALUES('87e77d34fd3019c20060','rake',2,1.0,2.0,NULL,'2026-11-02 17:00:00.000000');
INSERT INTO "answers" VALUES('a9b8de018ed7d820470f','dig',1,1.0,2.0,NULL,'2027-01-09 17:00:00.000000');
INSERT INTO "answers" VALUES('a9b8de018ed7d820470f','rake',2,2.0,1.0,NULL,'2027-01-09 17:00:00.000000');
INSERT INTO "answers" VALUES('af50ae1cd3a6d0d2e559','dig',1,1.0,2.0,NULL,'2027-01-10 17:00:00.000000');
INSERT INTO "answers" VALUES('af50ae1cd3a6d0d2e559','rake',2,1.0,2.0,NULL,'2027-01-10 17:00:00.000000');
INSERT INTO "answers" VALUES('6cc580ecc732d3dcabed','dig',1,1.0,2.0,NULL,'2027-01-11 17:00:00.000000');
INSERT INTO "answers" VALUES('6cc580ecc732d3dcabed','rake',2,1.0,2.0,NULL,'2027-01-11 17:00:00.000000');
INSERT INTO "answers" VALUES('1a0607260ce4f28a8d26','dig',1,1.0,2.0,'1','2027-01-12 15:00:40.000000');
INSERT INTO "answers" VALUES('b11e3b2287f2f3f0bffb','dig',1,1.0,2.0,'1','2027-01-12 15:00:45.000000');
INSERT INTO "answers" VALUES('70bf05ac1b4b58a32f6c','dig',1,1.0,2.0,'1','2027-01-12 15:00:50.000000');
INSERT INTO "answers" VALUES('04770a77070a2edb3caf','dig',1,1.0,2.0,'1','2027-01-12 15:00:55.000000');
INSERT INTO "answers" VALUES('04770a77070a2edb3caf','rake',2,1.0,2.0,'1','2027-01-12 15:01:00.000000');
INSERT INTO "answers" VALUES('585dedf0522b17d502d7','sore',1,2.0,0.0,NULL,'2027-01-12 15:01:30.000000');
INSERT INTO "answers" VALUES('585dedf0522b17d502d7','walks',2,1.0,1.0,NULL,'2027-01-12 15:01:30.000000');
INSERT INTO "answers" VALUES('585dedf0522b17d502d7','more',3,1.0,NULL,'Slept badly','2027-01-12 15:01:30.000000');
INSERT INTO "answers" VALUES('6cf0856fed0fd79ade1d','sore',1,1.0,1.0,'1','2027-01-12 15:01:15.000000');
INSERT INTO "answers" VALUES('6cf0856fed0fd79ade1d','how_sore',2,8.0,8.0,'8','2027-01-12 15:01:20.000000');
INSERT INTO "answers" VALUES('6cf0856fed0fd79ade1d','where',3,5.0,0.0,'1 3','2027-01-12 15:01:25.000000');
INSERT INTO "answers" VALUES('6cf0856fed0fd79ade1d','walks',4,2.0,2.0,'2','2027-01-12 15:01:30.000000');
INSERT INTO "answers" VALUES('2f6571985759f8a3ccb4','dig',1,3.0,0.0,'3','2027-01-12 15:01:35.000000');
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
INSERT INTO "api_tokens" VALUES('6dfcf2ad6853a9a4badc','tests','89ca81d6132fda32295245a0461726c03a3d88dc4f95cec56f796883df4bed7d',0,'2027-01-04 15:00:00.000000',NULL);
CREATE TABLE audit_entries (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	actor TEXT NOT NULL, 
	action TEXT NOT NULL, 
	subject_id TEXT, 
	patient_id TEXT, 
	CONSTRAINT pk_audit_entries PRIMARY KEY (id)
);
INSERT INTO "audit_entries" VALUES(1,'2027-01-04 15:00:00.000000','token tests','team.created','10ac64bed55d8ecaa356',NULL);
INSERT INTO "audit_entries" VALUES(2,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'d407d2c58880cc660224');
INSERT INTO "audit_entries" VALUES(3,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'d9b25fdac9ccd5b81d8f');
INSERT INTO "audit_entries" VALUES(4,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'3187a98cd125dbf7508d');
INSERT INTO "audit_entries" VALUES(5,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'55560a940782203aed8c');
INSERT INTO "audit_entries" VALUES(6,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'12fe4c525fde960d359d');
INSERT INTO "audit_entries" VALUES(7,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'2bf4e66ebcede26f6338');
INSERT INTO "audit_entries" VALUES(8,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'334bc4583245503e4071');
INSERT INTO "audit_entries" VALUES(9,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'44194abbf53aee9c3d73');
INSERT INTO "audit_entries" VALUES(10,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'d8743566023231034f13');
INSERT INTO "audit_entries" VALUES(11,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'b02f04dce5c0caa2b95b');
INSERT INTO "audit_entries" VALUES(12,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'92d8d50f6bc7572461bc');
INSERT INTO "audit_entries" VALUES(13,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'e7475483afd5141f7bc3');
INSERT INTO "audit_entries" VALUES(14,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'468eaeb385440fcd0e6d');
INSERT INTO "audit_entries" VALUES(15,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'3eb2b7878a7b92efe7b7');
INSERT INTO "audit_entries" VALUES(16,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'c1c459e3d80b3469d09e');
INSERT INTO "audit_entries" VALUES(17,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(18,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'4e5ae6d643535733ae37');
INSERT INTO "audit_entries" VALUES(19,'2027-01-04 15:00:00.000000','token tests','patient.enrolled',NULL,'fb6478e27c64b0d87807');
INSERT INTO "audit_entries" VALUES(20,'2027-01-04 15:00:00.000000','token tests','survey.started','3f546970699082b2548b','d407d2c58880cc660224');
INSERT INTO "audit_entries" VALUES(21,'2027-01-11 15:00:10.000000','token tests','survey.started','240f5d4ab6fac3c9c457','d407d2c58880cc660224');
INSERT INTO "audit_entries" VALUES(22,'2027-01-11 15:00:20.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(23,'2027-01-12 15:00:20.000000','token tests','team.hours_changed','10ac64bed55d8ecaa356',NULL);
INSERT INTO "audit_entries" VALUES(24,'2027-01-12 15:00:20.000000','token tests','team.person_added','10ac64bed55d8ecaa356',NULL);
INSERT INTO "audit_entries" VALUES(25,'2027-01-12 15:00:20.000000','token tests','survey.entered','9fc29e10252ca737d623','c1c459e3d80b3469d09e');
INSERT INTO "audit_entries" VALUES(26,'2027-01-12 15:00:35.000000','token tests','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(27,'2027-01-12 15:00:35.000000','token tests','alert.snoozed','3326aa902c5e4da112b9','3eb2b7878a7b92efe7b7');
INSERT INTO "audit_entries" VALUES(28,'2027-01-12 15:00:35.000000','token tests','rechecks.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(29,'2027-01-12 15:00:35.000000','token tests','patient.changed',NULL,'1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(30,'2027-01-12 15:00:35.000000','token tests','patient.viewed',NULL,'1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(31,'2027-01-12 15:00:35.000000','token tests','history.checked',NULL,NULL);
INSERT INTO "audit_entries" VALUES(32,'2027-01-12 15:00:35.000000','token tests','history.imported','b1d849d3cf3d36bb23b1','1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(33,'2027-01-12 15:00:35.000000','token tests','survey.entered','a9b8de018ed7d820470f','1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(34,'2027-01-12 15:00:35.000000','token tests','survey.entered','af50ae1cd3a6d0d2e559','1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(35,'2027-01-12 15:00:35.000000','token tests','survey.corrected','a9b8de018ed7d820470f','1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(36,'2027-01-12 15:00:35.000000','token tests','survey.voided','af50ae1cd3a6d0d2e559','1a6d27efd29b714c1eba');
INSERT INTO "audit_entries" VALUES(37,'2027-01-12 15:00:35.000000','token tests','survey.entered','6cc580ecc732d3dcabed','fb6478e27c64b0d87807');
INSERT INTO "audit_entries" VALUES(38,'2027-01-12 15:00:35.000000','token tests','patient.merged','fb6478e27c64b0d87807','4e5ae6d643535733ae37');
INSERT INTO "audit_entries" VALUES(39,'2027-01-12 15:00:35.000000','token tests','questionnaire.saved','symptoms',NULL);
INSERT INTO "audit_entries" VALUES(40,'2027-01-12 15:00:35.000000','token tests','setting.changed','clinic_phone',NULL);
INSERT INTO "audit_entries" VALUES(41,'2027-01-12 15:00:35.000000','token tests','setting.changed','texting_hours',NULL);
INSERT INTO "audit_entries" VALUES(42,'2027-01-12 15:00:35.000000','token tests','setting.changed','texts.es.thanks',NULL);
INSERT INTO "audit_entries" VALUES(43,'2027-01-12 15:00:35.000000','token tests','setting.changed','phrases',NULL);
INSERT INTO "audit_entries" VALUES(44,'2027-01-12 15:00:35.000000','token tests','survey.started','0a97e57a84f9f8058fcb','d9b25fdac9ccd5b81d8f');
INSERT INTO "audit_entries" VALUES(45,'2027-01-12 15:00:35.000000','token tests','survey.started','6828d8caa1c55f5da4e5','3187a98cd125dbf7508d');
INSERT INTO "audit_entries" VALUES(46,'2027-01-12 15:00:35.000000','token tests','survey.started','a3e42fa9a5878e771a49','55560a940782203aed8c');
INSERT INTO "audit_entries" VALUES(47,'2027-01-12 15:00:35.000000','token tests','survey.started','24d04e1f42f3af400433','44194abbf53aee9c3d73');
INSERT INTO "audit_entries" VALUES(48,'2027-01-12 15:00:35.000000','token tests','survey.started','1a0607260ce4f28a8d26','d8743566023231034f13');
INSERT INTO "audit_entries" VALUES(49,'2027-01-12 15:00:40.000000','token tests','survey.started','b11e3b2287f2f3f0bffb','b02f04dce5c0caa2b95b');
INSERT INTO "audit_entries" VALUES(50,'2027-01-12 15:00:45.000000','token tests','survey.started','70bf05ac1b4b58a32f6c','92d8d50f6bc7572461bc');
INSERT INTO "audit_entries" VALUES(51,'2027-01-12 15:00:50.000000','token tests','survey.started','04770a77070a2edb3caf','e7475483afd5141f7bc3');
INSERT INTO "audit_entries" VALUES(52,'2027-01-12 15:01:05.000000','token tests','patient.death_recorded',NULL,'92d8d50f6bc7572461bc');
INSERT INTO "audit_entries" VALUES(53,'2027-01-12 15:01:05.000000','clinician','alerts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(54,'2027-01-12 15:01:05.000000','clinician','texts.listed',NULL,NULL);
INSERT INTO "audit_entries" VALUES(55,'2027-01-12 15:01:05.000000','token tests','patient.enrolled',NULL,'6111b41d09c6b42bbeb0');
INSERT INTO "audit_entries" VALUES(56,'2027-01-12 15:01:05.000000','token tests','patient.enrolled',NULL,'1cc23f334d4b685d6976');
INSERT INTO "audit_entries" VALUES(57,'2027-01-12 15:01:05.000000','token tests','patient.enrolled',NULL,'b0fa0a58480731d4480b');
INSERT INTO "audit_entries" VALUES(58,'2027-01-12 15:01:05.000000','token tests','patient.enrolled',NULL,'bdc053cd4586ac61e9d6');
INSERT INTO "audit_entries" VALUES(59,'2027-01-12 15:01:05.000000','token tests','caregiver.added','eec587373de8b076f339','6111b41d09c6b42bbeb0');
INSERT INTO "audit_entries" VALUES(60,'2027-01-12 15:01:05.000000','token tests','patient.viewed',NULL,'6111b41d09c6b42bbeb0');
INSERT INTO "audit_entries" VALUES(61,'2027-01-12 15:01:10.000000','token tests','survey.started','6cf0856fed0fd79ade1d','6111b41d09c6b42bbeb0');
INSERT INTO "audit_entries" VALUES(62,'2027-01-12 15:01:10.000000','token tests','survey.started','14514243a6cb208eec65','1cc23f334d4b685d6976');
INSERT INTO "audit_entries" VALUES(63,'2027-01-12 15:01:10.000000','token tests','survey.started','2a6f64d419a143bc9a32','b0fa0a58480731d4480b');
INSERT INTO "audit_entries" VALUES(64,'2027-01-12 15:01:10.000000','token tests','survey.started','192b7afc6a9797674cd4','bdc053cd4586ac61e9d6');
INSERT INTO "audit_entries" VALUES(65,'2027-01-12 15:01:30.000000','token tests','survey.entered','585dedf0522b17d502d7','1cc23f334d4b685d6976');
INSERT INTO "audit_entries" VALUES(66,'2027-01-12 15:01:30.000000','token tests','survey.corrected','585dedf0522b17d502d7','1cc23f334d4b685d6976');
INSERT INTO "audit_entries" VALUES(67,'2027-01-12 15:01:30.000000','token tests','survey.started','2f6571985759f8a3ccb4','468eaeb385440fcd0e6d');
INSERT INTO "audit_entries" VALUES(68,'2027-01-12 15:03:45.000000','token tests','patient.changed',NULL,'b02f04dce5c0caa2b95b');
INSERT INTO "audit_entries" VALUES(69,'2027-01-12 15:03:45.000000','token tests','patient.viewed',NULL,'b02f04dce5c0caa2b95b');
INSERT INTO "audit_entries" VALUES(70,'2027-01-12 15:03:45.000000','token tests','patient.enrolled',NULL,'c9949416f42be838d315');
INSERT INTO "audit_entries" VALUES(71,'2027-01-12 15:03:45.000000','token tests','patient.changed',NULL,'6111b41d09c6b42bbeb0');
INSERT INTO "audit_entries" VALUES(72,'2027-01-12 15:03:45.000000','token tests','patient.viewed',NULL,'6111b41d09c6b42bbeb0');
INSERT INTO "audit_entries" VALUES(73,'2027-01-12 15:03:45.000000','command line','patient.erased',NULL,'44194abbf53aee9c3d73');
CREATE TABLE caregiver_consents (
	id INTEGER NOT NULL, 
	caregiver_id TEXT NOT NULL, 
	given BOOLEAN NOT NULL, 
	method TEXT NOT NULL, 
	detail TEXT, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_caregiver_consents PRIMARY KEY (id), 
	CONSTRAINT fk_caregiver_consents_caregiver_id FOREIGN KEY(caregiver_id) REFERENCES caregivers (id) ON DELETE CASCADE
);
INSERT INTO "caregiver_consents" VALUES(1,'eec587373de8b076f339',1,'text','yes','2027-01-12 15:01:10.000000');
CREATE TABLE caregivers (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	relationship TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	timezone TEXT, 
	language TEXT NOT NULL, 
	language_set_at DATETIME, 
	consented BOOLEAN NOT NULL, 
	stopped_at DATETIME, 
	wrong_number BOOLEAN NOT NULL, 
	patient_said_stop BOOLEAN NOT NULL, 
	added_at DATETIME NOT NULL, 
	removed_at DATETIME, 
	CONSTRAINT pk_caregivers PRIMARY KEY (id), 
	CONSTRAINT fk_caregivers_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "caregivers" VALUES('eec587373de8b076f339','6111b41d09c6b42bbeb0','Synthetic Carer','son','+12025550151',NULL,'en',NULL,1,NULL,0,0,'2027-01-12 15:01:05.000000',NULL);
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
INSERT INTO "consent_records" VALUES(1,'d407d2c58880cc660224',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(2,'d9b25fdac9ccd5b81d8f',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(3,'3187a98cd125dbf7508d',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(4,'55560a940782203aed8c',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(5,'12fe4c525fde960d359d',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(6,'334bc4583245503e4071',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(8,'d8743566023231034f13',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(9,'b02f04dce5c0caa2b95b',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(10,'92d8d50f6bc7572461bc',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(11,'e7475483afd5141f7bc3',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(12,'468eaeb385440fcd0e6d',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(13,'3eb2b7878a7b92efe7b7',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(14,'c1c459e3d80b3469d09e',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(15,'1a6d27efd29b714c1eba',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(16,'4e5ae6d643535733ae37',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(17,'4e5ae6d643535733ae37',1,'staff','token tests','2027-01-04 15:00:00.000000');
INSERT INTO "consent_records" VALUES(18,'6111b41d09c6b42bbeb0',1,'staff','token tests','2027-01-12 15:01:05.000000');
INSERT INTO "consent_records" VALUES(19,'1cc23f334d4b685d6976',1,'staff','token tests','2027-01-12 15:01:05.000000');
INSERT INTO "consent_records" VALUES(20,'b0fa0a58480731d4480b',1,'staff','token tests','2027-01-12 15:01:05.000000');
INSERT INTO "consent_records" VALUES(21,'bdc053cd4586ac61e9d6',1,'staff','token tests','2027-01-12 15:01:05.000000');
INSERT INTO "consent_records" VALUES(22,'d407d2c58880cc660224',0,'staff','system','2027-01-12 15:03:45.000000');
CREATE TABLE corrected_answers (
	correction_id INTEGER NOT NULL, 
	item TEXT NOT NULL, 
	position INTEGER NOT NULL, 
	choice_before DOUBLE, 
	text_before TEXT, 
	choice DOUBLE, 
	is_standing BOOLEAN NOT NULL, text TEXT, 
	CONSTRAINT pk_corrected_answers PRIMARY KEY (correction_id, item), 
	CONSTRAINT fk_corrected_answers_correction_id FOREIGN KEY(correction_id) REFERENCES corrections (id) ON DELETE CASCADE
);
INSERT INTO "corrected_answers" VALUES(1,'rake',2,1.0,NULL,2.0,1,NULL);
INSERT INTO "corrected_answers" VALUES(3,'more',5,1.0,'Slept baldly',1.0,1,'Slept badly');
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
INSERT INTO "corrections" VALUES(1,'a9b8de018ed7d820470f','corrected','token tests','2027-01-12 15:00:35.000000','Misread.','{"total": 4.0}');
INSERT INTO "corrections" VALUES(2,'af50ae1cd3a6d0d2e559','voided','token tests','2027-01-12 15:00:35.000000','Someone else answered.','{"total": 4.0}');
INSERT INTO "corrections" VALUES(3,'585dedf0522b17d502d7','corrected','token tests','2027-01-12 15:01:30.000000','Misread.','{"total": 0.0}');
CREATE TABLE earlier_phones (
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_wrong BOOLEAN NOT NULL, 
	CONSTRAINT pk_earlier_phones PRIMARY KEY (patient_id, phone), 
	CONSTRAINT fk_earlier_phones_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "earlier_phones" VALUES('4e5ae6d643535733ae37','+12025550127',0);
INSERT INTO "earlier_phones" VALUES('b02f04dce5c0caa2b95b','+12025550119',0);
CREATE TABLE erasures (
	id TEXT NOT NULL, 
	patient_id TEXT NOT NULL, 
	phone TEXT NOT NULL, 
	was_theirs BOOLEAN NOT NULL, 
	text_ids JSON NOT NULL, 
	erased_at DATETIME NOT NULL, 
	CONSTRAINT pk_erasures PRIMARY KEY (id)
);
INSERT INTO "erasures" VALUES('f88bba05bc678cefd744','44194abbf53aee9c3d73','+12025550117',1,'[]','2027-01-12 15:03:45.000000');
CREATE TABLE history_imports (
	id TEXT NOT NULL, 
	instrument_id TEXT NOT NULL, 
	imported_by TEXT NOT NULL, 
	imported_at DATETIME NOT NULL, 
	survey_count INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	CONSTRAINT pk_history_imports PRIMARY KEY (id)
);
INSERT INTO "history_imports" VALUES('b1d849d3cf3d36bb23b1','garden','token tests','2027-01-12 15:00:35.000000',1,'imported');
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
INSERT INTO "idempotency_records" VALUES('fe1588fb2d2a7317ea50f461d3c05e80f48ee4e081aebcf7415259a514191f56','request','4406e3e7705d39d5fc61a662e5eaf81b25c782ece4fe3104f87ed3c039eacf31',NULL,NULL,'2027-01-13 15:03:45.000000');
INSERT INTO "idempotency_records" VALUES('fe1588fb2d2a7317ea50f461d3c05e80f48ee4e081aebcf7415259a514191f56','response','{"id":"c9949416f42be838d315","external_id":"new","name":"Synthetic newcomer","phone":"+12025550130","timezone":"America/Chicago","team_id":"10ac64bed55d8ecaa356","consented":false,"texting":"awaiting_consent","status":"active","pause_reason":null,"paused_until":null,"hold":null,"held_since":null,"stopped_at":null,"died_on":null,"by_link":false,"thresholds":{},"created_at":"2027-01-12T15:03:45+00:00","date_of_birth":null,"landline":false,"language":"en","if_untranslated":null,"caregiver":null}
','c9949416f42be838d315',NULL,'2027-01-13 15:03:45.000000');
CREATE TABLE import_steps (
	position INTEGER NOT NULL, 
	actor TEXT NOT NULL, 
	work TEXT NOT NULL, 
	CONSTRAINT pk_import_steps PRIMARY KEY (position)
);
INSERT INTO "import_steps" VALUES(1,'system','{"stops":[],"enrolled":{},"changed":{"4980011586e9675f04ad":{"number":2,"external_id":"8","name":"Synthetic import","phone":"+12025550132","timezone":"America/Denver","team":null,"consented":null,"programme":null,"anchor_date":null,"zone_is_default":false,"date_of_birth":null,"landline":false,"language":null,"if_untranslated":null}},"seen":{},"confirm":[],"overwrite":[]}');
CREATE TABLE imported_surveys (
	survey_id TEXT NOT NULL, 
	import_id TEXT NOT NULL, 
	day DATE NOT NULL, 
	CONSTRAINT pk_imported_surveys PRIMARY KEY (survey_id), 
	CONSTRAINT fk_imported_surveys_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id) ON DELETE CASCADE, 
	CONSTRAINT fk_imported_surveys_import_id FOREIGN KEY(import_id) REFERENCES history_imports (id)
);
INSERT INTO "imported_surveys" VALUES('87e77d34fd3019c20060','b1d849d3cf3d36bb23b1','2026-11-02');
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
INSERT INTO "instructions" VALUES(1,'9ec593556d1e475b8f5b1fddda862384','+12025550114','{"kind":"start_survey","id":"9ec593556d1e475b8f5b1fddda862384","person":{"id":"12fe4c525fde960d359d","name":"Synthetic invited","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null},"survey":{"id":"19b8baf2c1e3af6eed02","patient_id":"12fe4c525fde960d359d","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:03:45Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false}}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(2,'0b6e4c92ca2b4de282512e89dda21e72','+12025550115','{"kind":"start_survey","id":"0b6e4c92ca2b4de282512e89dda21e72","person":{"id":"2bf4e66ebcede26f6338","name":"Synthetic asked","consent":"to_ask","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null},"survey":{"id":"abc717490c7fc75211b3","patient_id":"2bf4e66ebcede26f6338","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-19T15:03:45Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":false,"remind_at":[],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false}}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(3,'aeaf91765e2841cd9853c05cb8bea512','+12025550115','{"kind":"cancel_survey","id":"aeaf91765e2841cd9853c05cb8bea512","survey_id":"abc717490c7fc75211b3","is_scored_anyway":false}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(4,'9b30ead97ac14ae1bb956400539f0955','+12025550110','{"kind":"stop_texting","id":"9b30ead97ac14ae1bb956400539f0955"}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(5,'cb1be1967a324616a1ab2318ec35785d','+12025550119','{"kind":"remove_person","id":"cb1be1967a324616a1ab2318ec35785d","patient_id":"b02f04dce5c0caa2b95b","is_erased":false,"has_died":false,"has_new_number":true}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(6,'d3a8715ab29a47be9e5bc9e25773c0f4','+12025550133','{"kind":"add_person","id":"d3a8715ab29a47be9e5bc9e25773c0f4","person":{"id":"b02f04dce5c0caa2b95b","name":"Synthetic moved","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null},"number_checked":true}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(7,'5fc00e10dad84f96aabc8804c4eaa6a5','+12025550130','{"kind":"add_person","id":"5fc00e10dad84f96aabc8804c4eaa6a5","person":{"id":"c9949416f42be838d315","name":"Synthetic newcomer","consent":"to_ask","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null},"number_checked":true}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(8,'62d93a83fa874277b00bc0e30365dfb6','+12025550151','{"kind":"add_person","id":"62d93a83fa874277b00bc0e30365dfb6","person":{"id":"6111b41d09c6b42bbeb0","name":"Synthetic cared_for","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":{"id":"eec587373de8b076f339","name":"Synthetic Carer"}},"number_checked":false}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(9,'c689171a1e094840bd6632f08c4f089f','+12025550150','{"kind":"set_owner","id":"c689171a1e094840bd6632f08c4f089f","patient_id":"6111b41d09c6b42bbeb0","language":"es"}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
INSERT INTO "instructions" VALUES(10,'f88bba05bc678cefd744','+12025550117','{"kind":"remove_person","id":"f88bba05bc678cefd744","patient_id":"44194abbf53aee9c3d73","is_erased":true,"has_died":false,"has_new_number":false}','2027-01-12 15:03:45.000000','2027-01-12 15:03:45.000000');
CREATE TABLE instrument_versions (
	digest TEXT NOT NULL, 
	definition TEXT NOT NULL, 
	CONSTRAINT pk_instrument_versions PRIMARY KEY (digest)
);
INSERT INTO "instrument_versions" VALUES('a0e198efc8ec92ed','{"format":1,"id":"garden","title":"Gardening","patient_title":"health","citation":"","licence":"","remarks":[],"loinc":null,"items":[{"id":"dig","stem":"This week:","text":"How was digging?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Hard","value":1.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null,"exclusive":false}],"number_range":null,"loinc":null,"choose_all":false,"free_text":false,"show_if":null,"alerts":[],"advice":[],"translations":{}},{"id":"rake","stem":null,"text":"How was raking?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Hard","value":1.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null,"exclusive":false}],"number_range":null,"loinc":null,"choose_all":false,"free_text":false,"show_if":null,"alerts":[],"advice":[],"translations":{}}],"withdrawn":[],"scales":[{"id":"total","title":"Gardening","higher_is":"better","direction_was_unknown":false,"low":0.0,"high":4.0,"items":["dig","rake"],"se":null,"bands":[],"threshold":{"size":2.0,"floor":null,"z":2.33,"enabled":true},"backup_for":[],"loinc":null,"advice":[],"recodes":{},"method":"sum","not_asked":"adds_nothing","skipped":"no_score","divide_by":1.0,"decimals":2}],"adaptive":null,"ware":null,"language":"en","patient_titles":{}}');
INSERT INTO "instrument_versions" VALUES('914e51eae5e2d394','{"format":1,"id":"noisy","title":"Gardening","patient_title":"health","citation":"","licence":"","remarks":[],"loinc":null,"items":[{"id":"dig","stem":"This week:","text":"How was digging?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Hard","value":1.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null,"exclusive":false}],"number_range":null,"loinc":null,"choose_all":false,"free_text":false,"show_if":null,"alerts":[],"advice":[],"translations":{}},{"id":"rake","stem":null,"text":"How was raking?","options":[{"label":"Easy","value":2.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Hard","value":1.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Impossible","value":0.0,"also_written":null,"loinc":null,"exclusive":false}],"number_range":null,"loinc":null,"choose_all":false,"free_text":false,"show_if":null,"alerts":[],"advice":[],"translations":{}}],"withdrawn":[],"scales":[{"id":"total","title":"Gardening","higher_is":"better","direction_was_unknown":false,"low":0.0,"high":4.0,"items":["dig","rake"],"se":0.5,"bands":[],"threshold":{"size":2.0,"floor":null,"z":2.33,"enabled":true},"backup_for":[],"loinc":null,"advice":[],"recodes":{},"method":"sum","not_asked":"adds_nothing","skipped":"no_score","divide_by":1.0,"decimals":2}],"adaptive":null,"ware":null,"language":"en","patient_titles":{}}');
INSERT INTO "instrument_versions" VALUES('2741a2c7a8e18eda','{"format":1,"id":"symptoms","title":"Symptoms","patient_title":"week","citation":"","licence":"","remarks":[],"loinc":null,"items":[{"id":"sore","stem":null,"text":"Are you sore?","options":[{"label":"Yes","value":1.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"No","value":0.0,"also_written":null,"loinc":null,"exclusive":false}],"number_range":null,"loinc":null,"choose_all":false,"free_text":false,"show_if":null,"alerts":[],"advice":[],"translations":{"es":{"stem":null,"text":"¿Está dolorido?","options":["Sí","No"],"low_label":"","high_label":""}}},{"id":"how_sore","stem":null,"text":"How sore?","options":[],"number_range":{"low":0.0,"high":10.0,"step":1.0,"low_label":"barely","high_label":"very"},"loinc":null,"choose_all":false,"free_text":false,"show_if":{"at_least":null,"above":null,"at_most":null,"below":null,"item":"sore","chose":[1],"answered":null,"sum_of":[],"all_of":[],"any_of":[],"none_of":[]},"alerts":[{"when":{"at_least":7.0,"above":null,"at_most":null,"below":null,"item":"how_sore","chose":[],"answered":null,"sum_of":[],"all_of":[],"any_of":[],"none_of":[]},"urgent":false},{"when":{"at_least":10.0,"above":null,"at_most":null,"below":null,"item":"how_sore","chose":[],"answered":null,"sum_of":[],"all_of":[],"any_of":[],"none_of":[]},"urgent":true}],"advice":[],"translations":{"es":{"stem":null,"text":"¿Cuánto?","options":[],"low_label":"apenas","high_label":"muchísimo"}}},{"id":"where","stem":null,"text":"Where?","options":[{"label":"Knee","value":0.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Hip","value":0.0,"also_written":null,"loinc":null,"exclusive":false},{"label":"Wrist","value":0.0,"also_written":null,"loinc":null,"exclusive":false}],"number_range":null,"loinc":null,"choose_all":true,"free_text":false,"show_if":{"at_least":null,"above":2.0,"at_most":null,"below":null,"item":"how_sore","chose":[],"answered":null,"sum_of":[],"all_of":[],"any_of":[],"none_of":[]},"alerts":[],"advice":[{"text":"Rest the knee.","translations":{"es":"Descanse la rodilla."},"when":{"at_least":null,"above":null,"at_most":null,"below":null,"item":"where","chose":[1],"answered":null,"sum_of":[],"all_of":[],"any_of":[],"none_of":[]}}],"translations":{"es":{"stem":null,"text":"¿Dónde?","options":["Rodilla","Cadera","Muñeca"],"low_label":"","high_label":""}}},{"id":"walks","stem":null,"text":"On how many days did you walk?","options":[],"number_range":{"low":0.0,"high":7.0,"step":1.0,"low_label":"","high_label":""},"loinc":null,"choose_all":false,"free_text":false,"show_if":null,"alerts":[],"advice":[],"translations":{"es":{"stem":null,"text":"¿Cuántos días caminó?","options":[],"low_label":"","high_label":""}}},{"id":"more","stem":null,"text":"Anything else?","options":[],"number_range":null,"loinc":null,"choose_all":false,"free_text":true,"show_if":null,"alerts":[],"advice":[],"translations":{"es":{"stem":null,"text":"¿Algo más?","options":[],"low_label":"","high_label":""}}}],"withdrawn":[],"scales":[{"id":"total","title":"Soreness","higher_is":"worse","direction_was_unknown":false,"low":0.0,"high":11.0,"items":["sore","how_sore"],"se":null,"bands":[],"threshold":{"size":2.0,"floor":null,"z":2.33,"enabled":true},"backup_for":[],"loinc":null,"advice":[{"text":"Keep it up.","translations":{"es":"Siga así."},"when":{"at_least":null,"above":null,"at_most":0.0,"below":null}}],"recodes":{},"method":"sum","not_asked":"adds_nothing","skipped":"no_score","divide_by":1.0,"decimals":2}],"adaptive":null,"ware":null,"language":"en","patient_titles":{"es":"semana"}}');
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
INSERT INTO "latest_scores" VALUES('d407d2c58880cc660224','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',0.0,'2027-01-11 15:00:20.000000',-4.0,'2027-01-04 15:00:10.000000');
INSERT INTO "latest_scores" VALUES('c1c459e3d80b3469d09e','noisy/total:ab18bea63d6bec0f','total','914e51eae5e2d394',2.0,'2027-01-12 15:00:30.000000',-2.0,'2027-01-05 17:00:00.000000');
INSERT INTO "latest_scores" VALUES('1a6d27efd29b714c1eba','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',3.0,'2027-01-09 17:00:00.000000',-1.0,'2026-11-02 17:00:00.000000');
INSERT INTO "latest_scores" VALUES('4e5ae6d643535733ae37','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',4.0,'2027-01-11 17:00:00.000000',NULL,NULL);
INSERT INTO "latest_scores" VALUES('e7475483afd5141f7bc3','garden/total:ab18bea63d6bec0f','total','a0e198efc8ec92ed',4.0,'2027-01-12 15:01:00.000000',NULL,NULL);
INSERT INTO "latest_scores" VALUES('1cc23f334d4b685d6976','symptoms/total:561e54c9e13ced64','total','2741a2c7a8e18eda',0.0,'2027-01-12 15:01:30.000000',NULL,NULL);
CREATE TABLE lines (
	phone TEXT NOT NULL, 
	opted_out BOOLEAN NOT NULL, 
	unreachable_code INTEGER, 
	conversation TEXT, 
	saved_at DATETIME, 
	wake_at DATETIME, 
	CONSTRAINT pk_lines PRIMARY KEY (phone)
);
INSERT INTO "lines" VALUES('+12025550199',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":true,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550110',1,NULL,'{"format":1,"people":[{"id":"d407d2c58880cc660224","name":"Synthetic declined","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"d407d2c58880cc660224","last_answer":"3","last_answer_at":"2027-01-11T15:00:20Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM6e09b5cab22547d9b7caad7e9efa4f20","body":"3","written_at":"2027-01-11T15:00:20Z","answered_in":"240f5d4ab6fac3c9c457","gave_consent":false},"finished":{"id":"240f5d4ab6fac3c9c457","patient_id":"d407d2c58880cc660224","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-13T15:00:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-12T15:00:10Z"],"answers":{"dig":3.0,"rake":3.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-11 15:00:20.000000',NULL);
INSERT INTO "lines" VALUES('+12025550111',0,NULL,'{"format":1,"people":[{"id":"d9b25fdac9ccd5b81d8f","name":"Synthetic half_done","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"0a97e57a84f9f8058fcb","patient_id":"d9b25fdac9ccd5b81d8f","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"590e55b28b245e9c92cd","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"d9b25fdac9ccd5b81d8f","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550112',0,NULL,'{"format":1,"people":[{"id":"3187a98cd125dbf7508d","name":"Synthetic finished","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"6828d8caa1c55f5da4e5","patient_id":"3187a98cd125dbf7508d","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"c0148829623ab9445e9b","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"3187a98cd125dbf7508d","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550113',0,NULL,'{"format":1,"people":[{"id":"55560a940782203aed8c","name":"Synthetic stopped","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"a3e42fa9a5878e771a49","patient_id":"55560a940782203aed8c","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"4c2eca667ba0cc81f8b4","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"55560a940782203aed8c","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550114',0,NULL,'{"format":1,"people":[{"id":"12fe4c525fde960d359d","name":"Synthetic invited","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550115',0,NULL,'{"format":1,"people":[{"id":"2bf4e66ebcede26f6338","name":"Synthetic asked","consent":"asked","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":{"patient_id":"2bf4e66ebcede26f6338","yields_at":"2027-01-05T15:00:00Z"},"prompt":{"copies":[{"message_id":"ec3197e1290695367b05","status":"sent","left_at":"2027-01-04T15:00:00Z","attempt":1,"composed_at":"2027-01-04T15:00:00Z","fingerprint":"8822af32540a6125","sent_by":"2027-01-04T15:00:00Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"2bf4e66ebcede26f6338","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550116',0,NULL,'{"format":1,"people":[{"id":"334bc4583245503e4071","name":"Synthetic parked","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"129566ecf2af7106f609","patient_id":"334bc4583245503e4071","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"59528156255a24c98d20/garden","link":null,"invited":true,"remind_at":[],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"e5f795494a79c68ef28b","status":"sent","left_at":"2027-01-12T15:00:20Z","attempt":1,"composed_at":"2027-01-12T15:00:20Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:20Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"334bc4583245503e4071","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000');
INSERT INTO "lines" VALUES('+12025550117',0,NULL,'{"format":1,"people":[{"id":"44194abbf53aee9c3d73","name":"Synthetic erased","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"24d04e1f42f3af400433","patient_id":"44194abbf53aee9c3d73","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"bf76d61908004e600e37","status":"sent","left_at":"2027-01-12T15:00:35Z","attempt":1,"composed_at":"2027-01-12T15:00:35Z","fingerprint":"6b0c86bafe7787bc","sent_by":"2027-01-12T15:00:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"44194abbf53aee9c3d73","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000','2027-01-13 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550118',0,NULL,'{"format":1,"people":[{"id":"d8743566023231034f13","name":"Synthetic held","consent":"given","how_often":null,"hold":"opt_out","joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[{"id":"1a0607260ce4f28a8d26","patient_id":"d8743566023231034f13","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:35Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:35Z"],"answers":{"dig":1.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false}],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","Do you want us to stop texting you? Reply STOP to end these texts, or START to keep getting them.\n\nWe will pass your message to your care team. It may not be read right away. If it cannot wait, reply URGENT. In an emergency, call 911. You can call us at (202) 555-0188."],"last_patient_id":"d8743566023231034f13","last_answer":"1","last_answer_at":"2027-01-12T15:00:40Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SMdfae2bc79d624d09a7a41a39b6b99a10","body":"leave me alone","written_at":"2027-01-12T15:01:05Z","answered_in":null,"gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":"2027-01-12T15:01:05Z","check":{"message_id":"8522f2414a91b44b2908","status":"sent","left_at":"2027-01-12T15:01:05Z","attempt":0,"composed_at":"2027-01-12T15:01:05Z","fingerprint":"7e51e4ee8e37e4d7","sent_by":"2027-01-12T15:01:05Z"},"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:05.000000','2027-01-14 15:00:35.000000');
INSERT INTO "lines" VALUES('+12025550119',0,NULL,'{"format":1,"people":[{"id":"b02f04dce5c0caa2b95b","name":"Synthetic moved","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"b11e3b2287f2f3f0bffb","patient_id":"b02f04dce5c0caa2b95b","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:40Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:40Z"],"answers":{"dig":1.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"3f41c4726b3878aabec8","status":"sent","left_at":"2027-01-12T15:00:45Z","attempt":0,"composed_at":"2027-01-12T15:00:45Z","fingerprint":"8b691cae5d2bfc01","sent_by":"2027-01-12T15:00:45Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"b02f04dce5c0caa2b95b","last_answer":"1","last_answer_at":"2027-01-12T15:00:45Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SMc75d7f14c299496a8211d0bb22fc6360","body":"1","written_at":"2027-01-12T15:00:45Z","answered_in":"b11e3b2287f2f3f0bffb","gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:45.000000','2027-01-13 15:00:40.000000');
INSERT INTO "lines" VALUES('+12025550120',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"92d8d50f6bc7572461bc","last_answer":null,"last_answer_at":null,"replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":"92d8d50f6bc7572461bc","told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:05.000000',NULL);
INSERT INTO "lines" VALUES('+12025550121',0,NULL,'{"format":1,"people":[{"id":"e7475483afd5141f7bc3","name":"Synthetic corrected","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"e7475483afd5141f7bc3","last_answer":"1","last_answer_at":"2027-01-12T15:01:00Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM07e0533a842c4b0ebd5ec3c42a020323","body":"1","written_at":"2027-01-12T15:01:00Z","answered_in":"04770a77070a2edb3caf","gave_consent":false},"finished":{"id":"04770a77070a2edb3caf","patient_id":"e7475483afd5141f7bc3","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:00:50Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:00:50Z"],"answers":{"dig":1.0,"rake":1.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550122',0,NULL,'{"format":1,"people":[{"id":"468eaeb385440fcd0e6d","name":"Synthetic unchecked","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"2f6571985759f8a3ccb4","patient_id":"468eaeb385440fcd0e6d","instrument":"a0e198efc8ec92ed","expires_at":"2027-01-14T15:01:30Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:01:30Z"],"answers":{"dig":3.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"7c48bba4f6f684a7a10a","status":"sent","left_at":"2027-01-12T15:01:35Z","attempt":0,"composed_at":"2027-01-12T15:01:35Z","fingerprint":"8b691cae5d2bfc01","sent_by":"2027-01-12T15:01:35Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible"],"last_patient_id":"468eaeb385440fcd0e6d","last_answer":"3","last_answer_at":"2027-01-12T15:01:35Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM1a964fcfacee43ea9dd1c77c8f60fb32","body":"3","written_at":"2027-01-12T15:01:35Z","answered_in":"2f6571985759f8a3ccb4","gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:35.000000','2027-01-13 15:01:30.000000');
INSERT INTO "lines" VALUES('+12025550123',0,NULL,'{"format":1,"people":[{"id":"3eb2b7878a7b92efe7b7","name":"Synthetic snoozed","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["If this is an emergency, call 911 now. If you are thinking of hurting yourself, call or text 988. Please do not wait for a reply: these texts are not watched around the clock."],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM4305a41de1a74169a418afc066167d4c","body":"chest pain","written_at":"2027-01-12T15:00:35Z","answered_in":null,"gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "lines" VALUES('+12025550124',0,NULL,'{"format":1,"people":[{"id":"c1c459e3d80b3469d09e","name":"Synthetic rechecked","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.\n\n(1/2) This week: How was digging?\n1. Easy\n2. Hard\n3. Impossible","(2/2) How was raking?\n1. Easy\n2. Hard\n3. Impossible","That was the last question. Thank you. Your answers are on their way to your care team."],"last_patient_id":"c1c459e3d80b3469d09e","last_answer":"2","last_answer_at":"2027-01-12T15:00:30Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SMb627748052f047988bf40ef3d30fd8cf","body":"2","written_at":"2027-01-12T15:00:30Z","answered_in":"9d8c8dc637f17132fd7f","gave_consent":false},"finished":{"id":"9d8c8dc637f17132fd7f","patient_id":"c1c459e3d80b3469d09e","instrument":"914e51eae5e2d394","expires_at":"2027-01-14T15:00:20Z","window":"P2D","reminders":[],"series":"84f5978a1eef9c0bf1f6/noisy","link":null,"invited":true,"remind_at":[],"answers":{"dig":2.0,"rake":2.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:30.000000',NULL);
INSERT INTO "lines" VALUES('+12025550125',0,NULL,'{"format":1,"people":[{"id":"1a6d27efd29b714c1eba","name":"Synthetic entered","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550126',0,NULL,'{"format":1,"people":[{"id":"4e5ae6d643535733ae37","name":"Synthetic kept","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-04 15:00:00.000000',NULL);
INSERT INTO "lines" VALUES('+12025550127',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "lines" VALUES('+12025550181',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":true,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:00:35.000000',NULL);
INSERT INTO "lines" VALUES('+12025550132',0,NULL,'{"format":1,"people":[{"id":"4980011586e9675f04ad","name":"Synthetic import","consent":"asked","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":null,"consent_request":{"patient_id":"4980011586e9675f04ad","yields_at":"2027-01-13T15:01:05Z"},"prompt":{"copies":[{"message_id":"4218d564a48110ae3b6c","status":"sent","left_at":"2027-01-12T15:01:05Z","attempt":1,"composed_at":"2027-01-12T15:01:05Z","fingerprint":"8822af32540a6125","sent_by":"2027-01-12T15:01:05Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.\n1. Yes\n2. No"],"last_patient_id":"4980011586e9675f04ad","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:05.000000',NULL);
INSERT INTO "lines" VALUES('+12025550150',0,NULL,'{"format":1,"people":[],"survey":null,"consent_request":null,"prompt":null,"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":[],"last_patient_id":null,"last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":"6111b41d09c6b42bbeb0"}','2027-01-12 15:01:05.000000',NULL);
INSERT INTO "lines" VALUES('+12025550152',0,NULL,'{"format":1,"people":[{"id":"1cc23f334d4b685d6976","name":"Synthetic spanish","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"14514243a6cb208eec65","patient_id":"1cc23f334d4b685d6976","instrument":"2741a2c7a8e18eda","expires_at":"2027-01-14T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:01:10Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"6a2c5d402b3eac42a402","status":"sent","left_at":"2027-01-12T15:01:10Z","attempt":1,"composed_at":"2027-01-12T15:01:10Z","fingerprint":"202027e22038a927","sent_by":"2027-01-12T15:01:10Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have up to 5 questions about your week. Reply STOP to end these texts.\n\n(1 of up to 5) Are you sore?\n1. Yes\n2. No"],"last_patient_id":"1cc23f334d4b685d6976","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:10.000000','2027-01-13 15:01:10.000000');
INSERT INTO "lines" VALUES('+12025550153',0,NULL,'{"format":1,"people":[{"id":"b0fa0a58480731d4480b","name":"Synthetic rerouted","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"2a6f64d419a143bc9a32","patient_id":"b0fa0a58480731d4480b","instrument":"2741a2c7a8e18eda","expires_at":"2027-01-14T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:01:10Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"916905fc277e50b4795b","status":"sent","left_at":"2027-01-12T15:01:10Z","attempt":1,"composed_at":"2027-01-12T15:01:10Z","fingerprint":"202027e22038a927","sent_by":"2027-01-12T15:01:10Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. We have up to 5 questions about your week. Reply STOP to end these texts.\n\n(1 of up to 5) Are you sore?\n1. Yes\n2. No"],"last_patient_id":"b0fa0a58480731d4480b","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:10.000000','2027-01-13 15:01:10.000000');
INSERT INTO "lines" VALUES('+12025550154',0,NULL,'{"format":1,"people":[{"id":"bdc053cd4586ac61e9d6","name":"Synthetic late","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":null}],"survey":{"id":"192b7afc6a9797674cd4","patient_id":"bdc053cd4586ac61e9d6","instrument":"2741a2c7a8e18eda","expires_at":"2027-01-14T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":"https://surveys.clinic.test/s/9c08e34510495a67f8207bb0710a271d","invited":true,"remind_at":["2027-01-13T15:01:10Z"],"answers":{},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"6b22256e0abca5cd6232","status":"sent","left_at":"2027-01-12T15:01:10Z","attempt":1,"composed_at":"2027-01-12T15:01:10Z","fingerprint":"b193d8400c80de1c","sent_by":"2027-01-12T15:01:10Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["Hello Synthetic, this is Elm Clinic. Your questions are ready, when you have a moment: https://surveys.clinic.test/s/9c08e34510495a67f8207bb0710a271d Reply STOP to end these texts."],"last_patient_id":"bdc053cd4586ac61e9d6","last_answer":null,"last_answer_at":null,"replies_get_receipts":false,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":null,"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:10.000000','2027-01-13 15:01:10.000000');
INSERT INTO "lines" VALUES('+12025550151',0,NULL,'{"format":1,"people":[{"id":"6111b41d09c6b42bbeb0","name":"Synthetic cared_for","consent":"given","how_often":null,"hold":null,"joined_after_stop":false,"team_id":"10ac64bed55d8ecaa356","language":"en","language_set_at":null,"caregiver":{"id":"eec587373de8b076f339","name":"Synthetic Carer"}}],"survey":{"id":"6cf0856fed0fd79ade1d","patient_id":"6111b41d09c6b42bbeb0","instrument":"2741a2c7a8e18eda","expires_at":"2027-01-14T15:01:10Z","window":"P2D","reminders":["P1D"],"series":null,"link":null,"invited":true,"remind_at":["2027-01-13T15:01:10Z"],"answers":{"sore":1.0,"how_sore":8.0,"where":5.0,"walks":2.0},"was_reopened":false,"is_recheck":false,"returned_to":null,"asked_as":{},"can_add_to":null,"last_words":"","mentioned_danger":false},"consent_request":null,"prompt":{"copies":[{"message_id":"f8b3a4c62eb05cdb6503","status":"sent","left_at":"2027-01-12T15:01:30Z","attempt":0,"composed_at":"2027-01-12T15:01:30Z","fingerprint":"f5780690105a9508","sent_by":"2027-01-12T15:01:30Z"}],"unreadable_replies":0,"postponed":false,"in_doubt":false,"suggested":null,"was_tried":false},"waiting":[],"opted_out":false,"opt_changed_at":null,"wrong_number":false,"unreachable":false,"recent_texts":["(3/5) Where?\n1. Knee\n2. Hip\n3. Wrist\n0. None of these\nReply with all that apply in one text, like this: 1 2","Rest the knee.\n\n(4/5) On how many days did you walk?\nReply with a number from 0 to 7.","(5/5) Anything else?\nReply in your own words, or reply SKIP."],"last_patient_id":"6111b41d09c6b42bbeb0","last_answer":"2","last_answer_at":"2027-01-12T15:01:30Z","replies_get_receipts":true,"staff_spoke_last":false,"idle_replies":0,"idle_since":null,"rebuilt_as_of":null,"last_text":{"sid":"SM4249657e91cf4a8d9d8fc70aeeffe15c","body":"2","written_at":"2027-01-12T15:01:30Z","answered_in":"6cf0856fed0fd79ade1d","gave_consent":false},"finished":null,"staff_spoke_at":null,"staff_wrote_to":null,"held_at":null,"check":null,"is_team_phone":false,"deceased_id":null,"told_closed_until":null,"language":"en","owner_id":null}','2027-01-12 15:01:30.000000','2027-01-13 15:01:10.000000');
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
INSERT INTO "merged_records" VALUES(1,'4e5ae6d643535733ae37','fb6478e27c64b0d87807','duplicate','Synthetic duplicate','2027-01-12 15:00:35.000000','token tests','[{"table": "roster_history", "keys": [["4e5ae6d643535733ae37"]], "before": {"seen": {}}, "after": {"seen": {"name": ["Synthetic kept", "Synthetic duplicate"], "phone": ["+12025550126", "+12025550127"], "timezone": ["America/New_York"], "team_id": ["10ac64bed55d8ecaa356"]}}}, {"table": "consent_records", "keys": [[17]], "before": {"patient_id": "fb6478e27c64b0d87807"}, "after": {"patient_id": "4e5ae6d643535733ae37"}}, {"table": "earlier_phones", "keys": [["4e5ae6d643535733ae37", "+12025550127"]], "before": {"patient_id": "fb6478e27c64b0d87807"}, "after": {"patient_id": "4e5ae6d643535733ae37"}}, {"table": "surveys", "keys": [["6cc580ecc732d3dcabed"]], "before": {"patient_id": "fb6478e27c64b0d87807"}, "after": {"patient_id": "4e5ae6d643535733ae37"}}, {"table": "patients", "deleted": {"id": "fb6478e27c64b0d87807", "external_id": "duplicate", "name": "Synthetic duplicate", "date_of_birth": null, "phone": "+12025550127", "landline": false, "timezone": "America/New_York", "language": "en", "language_set_at": null, "if_untranslated": null, "team_id": "10ac64bed55d8ecaa356", "status": "active", "paused_by_staff": false, "pause_reason": null, "paused_until": null, "hold": null, "held_since": null, "died_on": null, "left_with_wrong_number": false, "consented": true, "stopped_at": null, "by_link": false, "thresholds": {}, "created_at": "2027-01-04T15:00:00Z", "search_key": "synthetic duplicate duplicate +12025550127"}}]');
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
INSERT INTO "messages" VALUES(1,'ec3197e1290695367b05','+12025550115','2bf4e66ebcede26f6338','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SMf77e4060632843c7b5d07f8f0a111895',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(2,'d661500ac278ac1d8bb9','+12025550110','d407d2c58880cc660224','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:00.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-04 15:00:00.000000','SM1aceeb5ed28a4f65b8576fcc4a1011fc',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(3,'SMdad8eecf1732450a95181565343c69bf','+12025550110','d407d2c58880cc660224','1','received','2027-01-04 15:00:05.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(4,'54c6dfe885bb0300e6d2','+12025550110','d407d2c58880cc660224','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-04 15:00:05.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-04 15:15:05.000000',NULL,0,0,'2027-01-04 15:00:05.000000','SM354c308f5ef048c68e17a59c29a8ec2f',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(5,'SM1d73dfb669ff43d1972864f08b40b838','+12025550110','d407d2c58880cc660224','1','received','2027-01-04 15:00:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(6,'8c2489723f4698e70d58','+12025550110','d407d2c58880cc660224','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-04 15:00:10.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-04 15:15:10.000000',NULL,0,0,'2027-01-04 15:00:10.000000','SMaec64279609445f0a3b3f2803c9dd651',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(7,'31c154a81ad1fb9c7dc0','+12025550110','d407d2c58880cc660224','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-11 15:00:10.000000','SM72252608c83646598ac2a629e36f597b',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(8,'SM0b7f05f591d04cc0bf1bc0b2ed5ea709','+12025550110','d407d2c58880cc660224','3','received','2027-01-11 15:00:15.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(9,'55cbaa662f422b7bd97e','+12025550110','d407d2c58880cc660224','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-11 15:00:15.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-11 15:15:15.000000',NULL,0,0,'2027-01-11 15:00:15.000000','SM8cd01227049344c3a5651a6e56349ade',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(10,'SM6e09b5cab22547d9b7caad7e9efa4f20','+12025550110','d407d2c58880cc660224','3','received','2027-01-11 15:00:20.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(11,'b3abd3c670bc2225e2d7','+12025550110','d407d2c58880cc660224','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-11 15:15:20.000000',NULL,0,0,'2027-01-11 15:00:20.000000','SMc68dbbfb77614c7685e25d0bd541ab27',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(12,'76bc3d534bcd6da0b047','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/9f153552adff8be9f1e8','delivered','2027-01-11 15:00:20.000000',0,NULL,NULL,'team',NULL,'9f153552adff8be9f1e8',1,0,NULL,NULL,1,0,'2027-01-11 15:00:20.000000','SM2b81063a5add4d81bbc2f5b34e18661e',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(13,'ec3c55b6427a67d4b78d','+12025550199',NULL,'Between Visits: an alert is still waiting for someone to take it. https://surveys.clinic.test/alerts/9f153552adff8be9f1e8','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'team',NULL,'9f153552adff8be9f1e8',1,0,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM2cac382a6d2d452e85c653fb5797404f',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(14,'e5f795494a79c68ef28b','+12025550116','334bc4583245503e4071','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM5c0913379fb24a0c98b62e170804a391',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(15,'a9c0ec2fc3ab8569b6d4','+12025550124','c1c459e3d80b3469d09e','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:20.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:20.000000','SM8550a1fb82ab4178a564179097babbe7',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(16,'SM3da3388d0bd54d3c9d820497ddab2516','+12025550124','c1c459e3d80b3469d09e','2','received','2027-01-12 15:00:25.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(17,'39e015549122dfe9332d','+12025550124','c1c459e3d80b3469d09e','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:25.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:25.000000',NULL,0,0,'2027-01-12 15:00:25.000000','SMf89c062a710647fdb6321e39a9682984',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(18,'SMb627748052f047988bf40ef3d30fd8cf','+12025550124','c1c459e3d80b3469d09e','2','received','2027-01-12 15:00:30.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(19,'8c99c92603c5801c262a','+12025550124','c1c459e3d80b3469d09e','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-12 15:00:30.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-12 15:15:30.000000',NULL,0,0,'2027-01-12 15:00:30.000000','SM34c93bbf2f6048139b6a91c350095956',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(20,'SM4305a41de1a74169a418afc066167d4c','+12025550123','3eb2b7878a7b92efe7b7','chest pain','received','2027-01-12 15:00:35.000000',0,'unclear','2027-01-12 15:00:35.000000',NULL,NULL,'3326aa902c5e4da112b9',0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,1,1);
INSERT INTO "messages" VALUES(21,'7980a3ab8b93c0fd30f8','+12025550123','3eb2b7878a7b92efe7b7','If this is an emergency, call 911 now. If you are thinking of hurting yourself, call or text 988. Please do not wait for a reply: these texts are not watched around the clock.','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'safety',NULL,NULL,2,0,'2027-01-13 15:00:35.000000',NULL,0,0,'2027-01-12 15:00:35.000000','SM7c5cf3ef273c4aa6b44ef785df9c1508',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(22,'a718062f873fc0b0047e','+12025550181',NULL,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/3326aa902c5e4da112b9','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'team',NULL,'3326aa902c5e4da112b9',1,0,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SMe267d999d69d435886cd68d1170af832',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(23,'8e9b55a7b590861562ca','+12025550199',NULL,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/3326aa902c5e4da112b9','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'team',NULL,'3326aa902c5e4da112b9',1,0,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM0f12589a492c41798561092dd2fdcfd6',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(24,'590e55b28b245e9c92cd','+12025550111','d9b25fdac9ccd5b81d8f','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM047d9505a6c041af8c3a9eebece13752',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(25,'c0148829623ab9445e9b','+12025550112','3187a98cd125dbf7508d','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SM63331c37537f4bc2b76fcd91e22a0f14',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(26,'4c2eca667ba0cc81f8b4','+12025550113','55560a940782203aed8c','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SMc1cc907e87fc410d9986a3a9e7c1c3f3',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(28,'6cbfc21e7cd56a1ce5ee','+12025550118','d8743566023231034f13','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:35.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:35.000000','SMef9486a437e14b72902a4a66bc8ba4c0',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(29,'SM92192abf6557465e926f261337aeec29','+12025550118','d8743566023231034f13','1','received','2027-01-12 15:00:40.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(30,'24efe436906bb271f691','+12025550118','d8743566023231034f13','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:40.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:40.000000',NULL,0,0,'2027-01-12 15:00:40.000000','SMf43f32ff56af44028b48c088c03b1adb',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(31,'3d4c75e11c92280c5b2a','+12025550119','b02f04dce5c0caa2b95b','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:40.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:40.000000','SM05108e336a3646adae511974a76307c8',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(32,'SMc75d7f14c299496a8211d0bb22fc6360','+12025550119','b02f04dce5c0caa2b95b','1','received','2027-01-12 15:00:45.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(33,'3f41c4726b3878aabec8','+12025550119','b02f04dce5c0caa2b95b','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:45.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:45.000000',NULL,0,0,'2027-01-12 15:00:45.000000','SM875c4420a3274d1ba661ad3357da3ecb',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(34,'dcfb060cdf48d99716d5','+12025550120','92d8d50f6bc7572461bc','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:45.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:45.000000','SMe0a9fc73c0a343cb9a0da145afdffd49',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(35,'SM4840a9bdba8c4e8681b27e4ef6cc279c','+12025550120','92d8d50f6bc7572461bc','1','received','2027-01-12 15:00:50.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(36,'3c04a2556429e99a30e4','+12025550120','92d8d50f6bc7572461bc','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:50.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:50.000000',NULL,0,0,'2027-01-12 15:00:50.000000','SMb1357c718a8d498a82f1097035a5536d',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(37,'4f87a81e41fe7146749f','+12025550121','e7475483afd5141f7bc3','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:50.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:00:50.000000','SM9e461580d7024e5290dc0012002e94ab',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(38,'SM19219fc512174d0b90caf649ed62e4f4','+12025550121','e7475483afd5141f7bc3','1','received','2027-01-12 15:00:55.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(39,'0ebe2cabaeea755c40e9','+12025550121','e7475483afd5141f7bc3','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:00:55.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:15:55.000000',NULL,0,0,'2027-01-12 15:00:55.000000','SM42da1de318464f13aacd542715ce3428',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(40,'SM07e0533a842c4b0ebd5ec3c42a020323','+12025550121','e7475483afd5141f7bc3','1','received','2027-01-12 15:01:00.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(41,'56d69678c90e56771133','+12025550121','e7475483afd5141f7bc3','That was the last question. Thank you. Your answers are on their way to your care team.','delivered','2027-01-12 15:01:00.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-12 15:16:00.000000',NULL,0,0,'2027-01-12 15:01:00.000000','SM8a8cc9ac0a6647c6a0380fb44e1ec766',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(42,'SMdfae2bc79d624d09a7a41a39b6b99a10','+12025550118','d8743566023231034f13','leave me alone','received','2027-01-12 15:01:05.000000',0,'maybe_opt_out','2027-01-12 15:01:05.000000',NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,1,0);
INSERT INTO "messages" VALUES(43,'8522f2414a91b44b2908','+12025550118','d8743566023231034f13','Do you want us to stop texting you? Reply STOP to end these texts, or START to keep getting them.

We will pass your message to your care team. It may not be read right away. If it cannot wait, reply URGENT. In an emergency, call 911. You can call us at (202) 555-0188.','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'check',NULL,NULL,2,1,'2027-01-12 15:16:05.000000',NULL,0,0,'2027-01-12 15:01:05.000000','SM611686dda8024eaeba03aa5f1e6a1dfc',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(44,'4218d564a48110ae3b6c','+12025550132','4980011586e9675f04ad','Hello Synthetic, this is Elm Clinic. May we text you health questions up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SM6a519baea7a748cbaccdb0386c9ec76b',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(45,'6416a02953c48496eb89','+12025550181',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/56a428aea9206c4ebed5','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'team',NULL,'56a428aea9206c4ebed5',1,0,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SMcdf1b16bfa6a4276864f744d6b78d1d6',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(46,'14680184b701cd04e47f','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/56a428aea9206c4ebed5','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'team',NULL,'56a428aea9206c4ebed5',1,0,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SMc0e6963533ad43ca8c6858dd0c943e7d',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(47,'8aba03fb255beff1925f','+12025550151','6111b41d09c6b42bbeb0','Hello Synthetic, this is Elm Clinic. We were told that you help care for Synthetic. May we text you questions about Synthetic''s health up to once a day? Texts are not encrypted, and are not watched for emergencies: for those, call 911. Message rates may apply. Reply STOP at any time to end them.
1. Yes
2. No','delivered','2027-01-12 15:01:05.000000',0,NULL,NULL,'prompt',NULL,NULL,3,2,NULL,NULL,1,0,'2027-01-12 15:01:05.000000','SM8c1763de2257455ebd3ca8bb4387303c',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(48,'SMd2e9ce92f3544d7db782cd9dcbeb767f','+12025550151','6111b41d09c6b42bbeb0','yes','received','2027-01-12 15:01:10.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(49,'348b9d3c2a0ffb2ecc52','+12025550151','6111b41d09c6b42bbeb0','Thank you. You are signed up.','delivered','2027-01-12 15:01:10.000000',0,NULL,NULL,'reply',NULL,NULL,1,1,'2027-01-12 15:16:10.000000',NULL,0,0,'2027-01-12 15:01:10.000000','SMf8196de15c984bafa6e4ee66932b18e7',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(50,'1638984e86f79396fc88','+12025550151','6111b41d09c6b42bbeb0','Hello Synthetic, this is Elm Clinic. We have up to 5 questions about Synthetic. Please answer for Synthetic, even where a question says "you". Reply STOP to end these texts.

(1 of up to 5) Are you sore?
1. Yes
2. No','delivered','2027-01-12 15:01:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:01:10.000000','SM5475dc91c12749cc8ffb58d2707149b2',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(51,'6a2c5d402b3eac42a402','+12025550152','1cc23f334d4b685d6976','Hello Synthetic, this is Elm Clinic. We have up to 5 questions about your week. Reply STOP to end these texts.

(1 of up to 5) Are you sore?
1. Yes
2. No','delivered','2027-01-12 15:01:10.000000',0,NULL,NULL,'prompt',NULL,NULL,1,2,NULL,NULL,1,0,'2027-01-12 15:01:10.000000','SM1dd42cd057064a519f1d63a8d91989d3',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(52,'916905fc277e50b4795b','+12025550153','b0fa0a58480731d4480b','Hello Synthetic, this is Elm Clinic. We have up to 5 questions about your week. Reply STOP to end these texts.

(1 of up to 5) Are you sore?
1. Yes
2. No','delivered','2027-01-12 15:01:10.000000',0,NULL,NULL,'prompt',NULL,NULL,1,2,NULL,NULL,1,0,'2027-01-12 15:01:10.000000','SM0f85790a15a0469d9fc6e3ccdc36bece',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(53,'6b22256e0abca5cd6232','+12025550154','bdc053cd4586ac61e9d6','Hello Synthetic, this is Elm Clinic. Your questions are ready, when you have a moment: https://surveys.clinic.test/s/9c08e34510495a67f8207bb0710a271d Reply STOP to end these texts.','delivered','2027-01-12 15:01:10.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:01:10.000000','SMef4c5e1ef4794acba7f371305be81eff',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(54,'SM1919d9c2ce1c45488ade80790c0ff6fa','+12025550151','6111b41d09c6b42bbeb0','1','received','2027-01-12 15:01:15.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(55,'3e3129c5b2f5b69e7e6d','+12025550151','6111b41d09c6b42bbeb0','(2 of up to 5) How sore?
Reply with a number from 0 (barely) to 10 (very).','delivered','2027-01-12 15:01:15.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:16:15.000000',NULL,0,0,'2027-01-12 15:01:15.000000','SM80db5de452ee43238348bd9d61292a0a',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(56,'SM28c232f104594b538962549e467be045','+12025550151','6111b41d09c6b42bbeb0','8','received','2027-01-12 15:01:20.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(57,'052aee836841ba28dd08','+12025550151','6111b41d09c6b42bbeb0','(3/5) Where?
1. Knee
2. Hip
3. Wrist
0. None of these
Reply with all that apply in one text, like this: 1 2','delivered','2027-01-12 15:01:20.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:16:20.000000',NULL,0,0,'2027-01-12 15:01:20.000000','SM3abe2d353de84d479bd199fbb55463e3',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(58,'SM475ea6514e98418bbf845a9564b34f96','+12025550151','6111b41d09c6b42bbeb0','1 3','received','2027-01-12 15:01:25.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(59,'cb3211543c38ef2c2939','+12025550151','6111b41d09c6b42bbeb0','Rest the knee.

(4/5) On how many days did you walk?
Reply with a number from 0 to 7.','delivered','2027-01-12 15:01:25.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:16:25.000000',NULL,0,0,'2027-01-12 15:01:25.000000','SM930031a06d4542b7ae7efa80324f255c',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(60,'SM4249657e91cf4a8d9d8fc70aeeffe15c','+12025550151','6111b41d09c6b42bbeb0','2','received','2027-01-12 15:01:30.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(61,'f8b3a4c62eb05cdb6503','+12025550151','6111b41d09c6b42bbeb0','(5/5) Anything else?
Reply in your own words, or reply SKIP.','delivered','2027-01-12 15:01:30.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:16:30.000000',NULL,0,0,'2027-01-12 15:01:30.000000','SM05d582ff95ea44a4bf01878f65429aea',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(62,'4d58fbc1ffa3f1121950','+12025550181',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/4adafef47b9a037ced5b','delivered','2027-01-12 15:01:30.000000',0,NULL,NULL,'team',NULL,'4adafef47b9a037ced5b',1,0,NULL,NULL,1,0,'2027-01-12 15:01:30.000000','SM8f7ca0855bdf4519a5dd12ce4e17682a',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(63,'b8c7cf44f49180d1308a','+12025550199',NULL,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/4adafef47b9a037ced5b','delivered','2027-01-12 15:01:30.000000',0,NULL,NULL,'team',NULL,'4adafef47b9a037ced5b',1,0,NULL,NULL,1,0,'2027-01-12 15:01:30.000000','SM04a9afdc13424a448594276dabd21026',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(64,'81c10079371859852750','+12025550122','468eaeb385440fcd0e6d','Hello Synthetic, this is Elm Clinic. We have 2 questions about your health. Please answer each with a number. Reply STOP to end these texts.

(1/2) This week: How was digging?
1. Easy
2. Hard
3. Impossible','delivered','2027-01-12 15:01:30.000000',0,NULL,NULL,'prompt',NULL,NULL,2,2,NULL,NULL,1,0,'2027-01-12 15:01:30.000000','SM6c75ef3325d9487c93d49d2dfc75e86a',NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(65,'SM1a964fcfacee43ea9dd1c77c8f60fb32','+12025550122','468eaeb385440fcd0e6d','3','received','2027-01-12 15:01:35.000000',0,'answer',NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,0,0,NULL,NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
INSERT INTO "messages" VALUES(66,'7c48bba4f6f684a7a10a','+12025550122','468eaeb385440fcd0e6d','(2/2) How was raking?
1. Easy
2. Hard
3. Impossible','replied','2027-01-12 15:01:35.000000',0,NULL,NULL,'prompt',NULL,NULL,1,1,'2027-01-12 15:16:35.000000','2027-01-12 15:01:55.000000',0,0,'2027-01-12 15:01:35.000000',NULL,NULL,NULL,NULL,NULL,0,NULL,0,0,0);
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
INSERT INTO "notifications" VALUES('5537527c16e42b5a8ba6','10ac64bed55d8ecaa356','9f153552adff8be9f1e8','alert.opened',0,0,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/9f153552adff8be9f1e8','https://surveys.clinic.test/alerts/9f153552adff8be9f1e8','2027-01-11 15:00:20.000000','delivered',NULL,NULL,0,'76bc3d534bcd6da0b047',NULL,NULL);
INSERT INTO "notifications" VALUES('7c7831f38ccce50fb4fb','10ac64bed55d8ecaa356','9f153552adff8be9f1e8','alert.waiting',0,0,'sms','+12025550199',0,'Between Visits: an alert is still waiting for someone to take it. https://surveys.clinic.test/alerts/9f153552adff8be9f1e8','https://surveys.clinic.test/alerts/9f153552adff8be9f1e8','2027-01-12 15:00:20.000000','delivered',NULL,NULL,0,'ec3c55b6427a67d4b78d',NULL,NULL);
INSERT INTO "notifications" VALUES('4c7db89fc97b8cf642ba','10ac64bed55d8ecaa356','3326aa902c5e4da112b9','alert.opened',1,0,'sms','+12025550181',0,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/3326aa902c5e4da112b9','https://surveys.clinic.test/alerts/3326aa902c5e4da112b9','2027-01-12 15:00:35.000000','delivered',NULL,NULL,0,'a718062f873fc0b0047e',NULL,'Dana Cole');
INSERT INTO "notifications" VALUES('231df18affd95369002c','10ac64bed55d8ecaa356','3326aa902c5e4da112b9','alert.opened',1,0,'sms','+12025550199',0,'Between Visits: URGENT. An alert needs your review now. https://surveys.clinic.test/alerts/3326aa902c5e4da112b9','https://surveys.clinic.test/alerts/3326aa902c5e4da112b9','2027-01-12 15:00:35.000000','delivered',NULL,NULL,0,'8e9b55a7b590861562ca',NULL,NULL);
INSERT INTO "notifications" VALUES('b9131037adff445c0a89','10ac64bed55d8ecaa356','56a428aea9206c4ebed5','alert.opened',0,1,'sms','+12025550181',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/56a428aea9206c4ebed5','https://surveys.clinic.test/alerts/56a428aea9206c4ebed5','2027-01-12 15:01:05.000000','delivered',NULL,NULL,0,'6416a02953c48496eb89',NULL,'Dana Cole');
INSERT INTO "notifications" VALUES('d85410781f5045bffa60','10ac64bed55d8ecaa356','56a428aea9206c4ebed5','alert.opened',0,1,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/56a428aea9206c4ebed5','https://surveys.clinic.test/alerts/56a428aea9206c4ebed5','2027-01-12 15:01:05.000000','delivered',NULL,NULL,0,'14680184b701cd04e47f',NULL,NULL);
INSERT INTO "notifications" VALUES('f6aae90ed9e476568708','10ac64bed55d8ecaa356','4adafef47b9a037ced5b','alert.opened',0,0,'sms','+12025550181',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/4adafef47b9a037ced5b','https://surveys.clinic.test/alerts/4adafef47b9a037ced5b','2027-01-12 15:01:30.000000','delivered',NULL,NULL,0,'4d58fbc1ffa3f1121950',NULL,'Dana Cole');
INSERT INTO "notifications" VALUES('7fc69c4179a5015861a5','10ac64bed55d8ecaa356','4adafef47b9a037ced5b','alert.opened',0,0,'sms','+12025550199',0,'Between Visits: an alert needs your review. https://surveys.clinic.test/alerts/4adafef47b9a037ced5b','https://surveys.clinic.test/alerts/4adafef47b9a037ced5b','2027-01-12 15:01:30.000000','delivered',NULL,NULL,0,'b8c7cf44f49180d1308a',NULL,NULL);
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
INSERT INTO "occurrences" VALUES(1,'59528156255a24c98d20','2027-01-12','2027-01-12 15:00:20.000000','open','["129566ecf2af7106f609"]');
INSERT INTO "occurrences" VALUES(2,'84f5978a1eef9c0bf1f6','2027-01-12','2027-01-12 15:00:20.000000','open','["9d8c8dc637f17132fd7f"]');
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
INSERT INTO "parked_turns" VALUES(1,'{"id":"bf2cdc9640b945f1ba6b99c541faa1cf","phone":"+12025550122","at":"2027-01-12T15:01:35Z","events":[{"kind":"delivery_reported","message_id":"7c48bba4f6f684a7a10a","attempt":0,"status":"sent","sid":"SMcea87eada21f417a89f4817eb7e45fe8","error_code":null}],"wake_at":"2027-01-13T15:01:30Z","format":1}','ValueError','2027-01-12 15:01:40.000000');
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
	left_with_wrong_number BOOLEAN DEFAULT 0 NOT NULL, pause_reason TEXT, paused_until DATE, hold TEXT, held_since DATETIME, died_on DATE, stopped_at DATETIME, date_of_birth DATE, landline BOOLEAN DEFAULT 0 NOT NULL, language TEXT DEFAULT 'en' NOT NULL, language_set_at DATETIME, if_untranslated TEXT, 
	CONSTRAINT pk_patients PRIMARY KEY (id), 
	CONSTRAINT uq_patients_external_id UNIQUE (external_id), 
	CONSTRAINT fk_patients_team_id FOREIGN KEY(team_id) REFERENCES teams (id)
);
INSERT INTO "patients" VALUES('d407d2c58880cc660224','declined','Synthetic declined','+12025550110','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic declined declined +12025550110',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('d9b25fdac9ccd5b81d8f','half_done','Synthetic half_done','+12025550111','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic half_done half_done +12025550111',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('3187a98cd125dbf7508d','finished','Synthetic finished','+12025550112','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic finished finished +12025550112',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('55560a940782203aed8c','stopped','Synthetic stopped','+12025550113','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic stopped stopped +12025550113',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('12fe4c525fde960d359d','invited','Synthetic invited','+12025550114','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic invited invited +12025550114',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('2bf4e66ebcede26f6338','asked','Synthetic asked','+12025550115','America/New_York','10ac64bed55d8ecaa356','active',0,0,'{}','2027-01-04 15:00:00.000000','synthetic asked asked +12025550115',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('334bc4583245503e4071','parked','Synthetic parked','+12025550116','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic parked parked +12025550116',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('d8743566023231034f13','held','Synthetic held','+12025550118','America/New_York','10ac64bed55d8ecaa356','paused',1,0,'{}','2027-01-04 15:00:00.000000','synthetic held held +12025550118',0,0,NULL,NULL,'opt_out','2027-01-12 15:01:05.000000',NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('b02f04dce5c0caa2b95b','moved','Synthetic moved','+12025550133','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic moved moved +12025550133',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('92d8d50f6bc7572461bc','died','Synthetic died','+12025550120','America/New_York','10ac64bed55d8ecaa356','deceased',1,0,'{}','2027-01-04 15:00:00.000000','synthetic died died +12025550120',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('e7475483afd5141f7bc3','corrected','Synthetic corrected','+12025550121','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic corrected corrected +12025550121',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('468eaeb385440fcd0e6d','unchecked','Synthetic unchecked','+12025550122','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic unchecked unchecked +12025550122',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('3eb2b7878a7b92efe7b7','snoozed','Synthetic snoozed','+12025550123','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic snoozed snoozed +12025550123',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('c1c459e3d80b3469d09e','rechecked','Synthetic rechecked','+12025550124','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic rechecked rechecked +12025550124',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('1a6d27efd29b714c1eba','entered','Synthetic entered','+12025550125','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic entered entered +12025550125',0,0,NULL,NULL,NULL,NULL,NULL,NULL,'1950-03-04',0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('4e5ae6d643535733ae37','kept','Synthetic kept','+12025550126','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-04 15:00:00.000000','synthetic kept kept +12025550126',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('4980011586e9675f04ad','8','Synthetic import','+12025550132','America/Chicago','10ac64bed55d8ecaa356','active',0,0,'{}','2027-01-12 15:01:05.000000','synthetic import 8 +12025550132',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('6111b41d09c6b42bbeb0','cared_for','Synthetic cared_for','+12025550150','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-12 15:01:05.000000','synthetic cared_for cared_for +12025550150',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'es','2027-01-12 15:03:45.000001',NULL);
INSERT INTO "patients" VALUES('1cc23f334d4b685d6976','spanish','Synthetic spanish','+12025550152','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-12 15:01:05.000000','synthetic spanish spanish +12025550152',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('b0fa0a58480731d4480b','rerouted','Synthetic rerouted','+12025550153','America/New_York','10ac64bed55d8ecaa356','active',1,0,'{}','2027-01-12 15:01:05.000000','synthetic rerouted rerouted +12025550153',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('bdc053cd4586ac61e9d6','late','Synthetic late','+12025550154','America/New_York','10ac64bed55d8ecaa356','active',1,1,'{}','2027-01-12 15:01:05.000000','synthetic late late +12025550154',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
INSERT INTO "patients" VALUES('c9949416f42be838d315','new','Synthetic newcomer','+12025550130','America/Chicago','10ac64bed55d8ecaa356','active',0,0,'{}','2027-01-12 15:03:45.000000','synthetic newcomer new +12025550130',0,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,0,'en',NULL,NULL);
CREATE TABLE programme_tallies (
	programme_id TEXT NOT NULL, 
	due_at DATETIME NOT NULL, 
	counted_at DATETIME, 
	by_team BLOB, 
	CONSTRAINT pk_programme_tallies PRIMARY KEY (programme_id), 
	CONSTRAINT fk_programme_tallies_programme_id FOREIGN KEY(programme_id) REFERENCES programmes (id) ON DELETE CASCADE
);
INSERT INTO "programme_tallies" VALUES('e891478196f91c1a0a7a','2027-01-12 15:06:05.000000','2027-01-12 15:01:05.000000',X'81B4313061633634626564353564386563616133353683A76D656D6265727301A57765656B7381CE000B4A989700000001000000A76D65747269637380');
INSERT INTO "programme_tallies" VALUES('3aff3ba1d2a51d4f3c6c','2027-01-12 15:06:05.000000','2027-01-12 15:01:05.000000',X'81B4313061633634626564353564386563616133353683A76D656D6265727301A57765656B7382CE000B4A919700000000010000CE000B4A989701000000000000A76D65747269637381BC6E6F6973792F746F74616C3A6162313862656136336436626563306684A6646967657374B039313465353165616535653264333934A57363616C65A5746F74616CA66C61746573749601CB4000000000000000CB4010000000000000000100A6706F696E747383A47765656B82CE000B4A919601CB4010000000000000CB4030000000000000000000CE000B4A989601CB4000000000000000CB4010000000000000000100A56D6F6E746881CE000B4A8E9601CB4000000000000000CB4010000000000000000100A6616E63686F7282FF9601CB4010000000000000CB4030000000000000000000009601CB4000000000000000CB4010000000000000000100');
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
INSERT INTO "programmes" VALUES('e891478196f91c1a0a7a','Knees','["garden"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL,0,0);
INSERT INTO "programmes" VALUES('3aff3ba1d2a51d4f3c6c','Rechecked','["noisy"]','{"recurrence": {"kind": "days", "every": 7}, "local_time": "10:00:00", "ends_on": null, "lasts_days": null}',48,'[]',0,'{}',3,'2027-01-11 15:00:20.000000',NULL,1,0);
CREATE TABLE pseudonym_keys (
	id INTEGER NOT NULL, 
	secret TEXT NOT NULL, 
	CONSTRAINT pk_pseudonym_keys PRIMARY KEY (id)
);
INSERT INTO "pseudonym_keys" VALUES(1,'dd9e70e463c6f35a818cf2c774a90ff0e8773d5da5e7e20992c95fc38d6114c1');
CREATE TABLE questionnaire_drafts (
	id TEXT NOT NULL, 
	content JSON NOT NULL, 
	based_on TEXT NOT NULL, 
	edited_at DATETIME NOT NULL, 
	edited_by TEXT NOT NULL, 
	CONSTRAINT pk_questionnaire_drafts PRIMARY KEY (id)
);
INSERT INTO "questionnaire_drafts" VALUES('drafted','{"about": {"id": "drafted", "title": "Drafted", "patient_title": "day"}, "items": [{"id": "sore", "text": "Are you sore?", "options": [{"label": "Yes", "value": 1.0}, {"label": "No", "value": 0.0}]}, {"id": "how_sore", "text": "How sore?", "number_range": {"low": 0.0, "high": 10.0, "low_label": "barely", "high_label": "very"}, "show_if": {"item": "sore", "chose": [1]}, "alerts": [{"when": {"at_least": 7.0, "item": "how_sore"}}, {"when": {"at_least": 10.0, "item": "how_sore"}, "urgent": true}]}, {"id": "where", "text": "Where?", "options": [{"label": "Knee", "value": 0.0}, {"label": "Hip", "value": 0.0}, {"label": "Wrist", "value": 0.0}], "choose_all": true, "show_if": {"above": 2.0, "item": "how_sore"}, "advice": [{"text": "Rest the knee.", "when": {"item": "where", "chose": [1]}}]}, {"id": "walks", "text": "On how many days did you walk?", "number_range": {"low": 0.0, "high": 7.0}}, {"id": "more", "text": "Anything else?", "free_text": true}], "scales": [{"id": "total", "title": "Soreness", "higher_is": "worse", "low": 0.0, "high": 11.0, "items": ["sore", "how_sore"], "threshold": {"size": 2.0, "z": 2.33, "enabled": true}, "advice": [{"text": "Keep it up.", "when": {"at_most": 0.0}}], "method": "sum"}], "phrasebooks": {"es": {"entries": {"0dabf91da072d91c": {"text": "semana", "needs_check": true}, "c57f4771557b4cd2": {"text": "semana"}, "e801ef08d706f016": {"text": "\u00bfEst\u00e1 dolorido?"}, "4bb0913cd1224a1f": {"text": "S\u00ed"}, "03b5f3430b1fc852": {"text": "No"}, "ca5903b5ef9dc93c": {"text": "\u00bfCu\u00e1nto?"}, "01ff3bc83cce2882": {"text": "apenas"}, "7bc174a57f9fa867": {"text": "much\u00edsimo"}, "d03165583f450651": {"text": "\u00bfD\u00f3nde?"}, "e8323b08eb833375": {"text": "Rodilla"}, "d89257919889c763": {"text": "Cadera"}, "51e90887bbc4a867": {"text": "Mu\u00f1eca"}, "84b5ed972f8daf44": {"text": "\u00bfCu\u00e1ntos d\u00edas camin\u00f3?"}, "2ccdfa2f79e11d08": {"text": "\u00bfAlgo m\u00e1s?"}, "128c1ddbc86c838c": {"text": "Descanse la rodilla."}, "b87801eeccdf62ec": {"text": "Siga as\u00ed."}}}}}','','2027-01-12 15:00:35.000000','system');
CREATE TABLE questionnaires (
	id TEXT NOT NULL, 
	definition JSON NOT NULL, 
	stamp TEXT NOT NULL, 
	saved_at DATETIME NOT NULL, 
	saved_by TEXT NOT NULL, 
	is_retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_questionnaires PRIMARY KEY (id)
);
INSERT INTO "questionnaires" VALUES('symptoms','{"id": "symptoms", "title": "Symptoms", "patient_title": "week", "items": [{"id": "sore", "text": "Are you sore?", "options": [{"label": "Yes", "value": 1.0}, {"label": "No", "value": 0.0}], "translations": {"es": {"text": "\u00bfEst\u00e1 dolorido?", "options": ["S\u00ed", "No"]}}}, {"id": "how_sore", "text": "How sore?", "number_range": {"low": 0.0, "high": 10.0, "low_label": "barely", "high_label": "very"}, "show_if": {"item": "sore", "chose": [1]}, "alerts": [{"when": {"at_least": 7.0, "item": "how_sore"}}, {"when": {"at_least": 10.0, "item": "how_sore"}, "urgent": true}], "translations": {"es": {"text": "\u00bfCu\u00e1nto?", "low_label": "apenas", "high_label": "much\u00edsimo"}}}, {"id": "where", "text": "Where?", "options": [{"label": "Knee", "value": 0.0}, {"label": "Hip", "value": 0.0}, {"label": "Wrist", "value": 0.0}], "choose_all": true, "show_if": {"above": 2.0, "item": "how_sore"}, "advice": [{"text": "Rest the knee.", "translations": {"es": "Descanse la rodilla."}, "when": {"item": "where", "chose": [1]}}], "translations": {"es": {"text": "\u00bfD\u00f3nde?", "options": ["Rodilla", "Cadera", "Mu\u00f1eca"]}}}, {"id": "walks", "text": "On how many days did you walk?", "number_range": {"low": 0.0, "high": 7.0}, "translations": {"es": {"text": "\u00bfCu\u00e1ntos d\u00edas camin\u00f3?"}}}, {"id": "more", "text": "Anything else?", "free_text": true, "translations": {"es": {"text": "\u00bfAlgo m\u00e1s?"}}}], "scales": [{"id": "total", "title": "Soreness", "higher_is": "worse", "low": 0.0, "high": 11.0, "items": ["sore", "how_sore"], "threshold": {"size": 2.0, "z": 2.33, "enabled": true}, "advice": [{"text": "Keep it up.", "translations": {"es": "Siga as\u00ed."}, "when": {"at_most": 0.0}}], "method": "sum"}], "patient_titles": {"es": "semana"}}','2741a2c7a8e18eda','2027-01-12 15:00:35.000000','token tests',0);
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
INSERT INTO "rechecks" VALUES('9d8c8dc637f17132fd7f',NULL,'{"scales": ["total"], "explanation": "Gardening fell from 4 on Jan 5, 2027 to 2 on Jan 12, 2027: 2 points worse, where 2 or more counts as large, and beyond measurement error.", "worsened": [{"item": "dig", "prompt": "This week: How was digging?", "before": "Easy", "after": "Hard", "before_on": "2027-01-05"}, {"item": "rake", "prompt": "How was raking?", "before": "Easy", "after": "Hard", "before_on": "2027-01-05"}], "rules": ["fall"], "levels": [2.0], "changes": [{"title": "Gardening", "rule": "fall", "higher_is_better": true, "score": 2.0, "on": "2027-01-12", "is_best_case": false, "band": null, "before": 4.0, "before_until": "2027-01-05", "before_is_mean": false, "recheck_score": null, "by_different_people": false}]}',1,'2027-01-13 15:00:00.000000','2027-01-14 15:00:00.000000','2027-01-12 15:10:35.000000',NULL);
CREATE TABLE recorded_turns (
	id TEXT NOT NULL, 
	recorded_at DATETIME NOT NULL, 
	CONSTRAINT pk_recorded_turns PRIMARY KEY (id)
);
INSERT INTO "recorded_turns" VALUES('91531e7d499441a78bd804dfd16c9adc','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('84f054d65dd84befb07c2d4de0b6f97a','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('201856a8984340f481e8201ef05ee51c','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('fed162e324904c8d8fae9b2510f50651','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('e0020394500746ccbd97c83647a88b7b','2027-01-11 15:00:10.000000');
INSERT INTO "recorded_turns" VALUES('SM0b7f05f591d04cc0bf1bc0b2ed5ea709','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('2bedf93b53144efb932ef0d9ca4cf215','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('137e0fcb0c5941b2b7905d1f968d57a5','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SM6e09b5cab22547d9b7caad7e9efa4f20','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('25b097baa5a0495baa6f19086c61d429','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('664820887d7b402aade9158626a5db86','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('8228f22d11944cd18d172f9e25559eac','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('ac81b7d5d34d4cb1bf36b2f4c16ea36f','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('4bffacb036674426aa01b289a1050b2b','2027-01-11 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('cae1301fbc924517bc05b8f3305823fa','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d0aaf99e25c1413fae98b59e8bb8fae4','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('167d5afdab4b49ca97b930c05d7f694c','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('7943d58335f7486eab27e49f027f8d9b','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('f26f7dfa5cea4d6fb21cb4c701b44eb1','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('d3665634e6444dda9036805e904c95fd','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('2ab82e6ebaf14922a6d6cc1e0fe23d7b','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('08531e3d64394abf8fa8f70ed1ed83ef','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('9f7a5a3cc4ad479f976208b42fbbd44c','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('6ec7287a7478459d901a540245172924','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('06ca2be4374e4684b9e73c90c256db0f','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('9ef6da77fa7d4738a62dc1dea8c1e3ad','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('329789e001c64f84916f2f4cc619e147','2027-01-12 15:00:20.000000');
INSERT INTO "recorded_turns" VALUES('SM3da3388d0bd54d3c9d820497ddab2516','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('59db6d9ed8f14380b015bf336f13d4ed','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('6f8f34e0c83346c095360616626fb593','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('SMb627748052f047988bf40ef3d30fd8cf','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('e2cc5b70593b4b95b685625e45add7bf','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('cd533ef7a8294c2aa2cefd87946c5d2c','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('SM4305a41de1a74169a418afc066167d4c','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('d44ad9eb0c23427c8469c5e2af7efca8','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('07f322ec2c5241dba8e87a112065d7d5','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('983bc1e5d41b4c8eaf4305ff61a6b875','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('2a400fe214084ef09ba531139f1e5718','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('341e8703a5774e7aae9d1bd561b223a5','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('bcfc1fa9075c456f99730423b9a095a0','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('97bfb38c803b49b180781c6f1954051c','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('bd09aa2fc82e426d8c96b7cfdf33e347','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('e00d488a6e304a57a8a0dff0d658aade','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b2b886cebd2b41789d3d2208a94ef8db','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('3fffdbb1e42b46fe87984f7dd1cac87b','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b7d369810ec14d08bb3bf49321f71bb1','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b75fd170a82f428abda88f9ce59213a4','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('a5a87d65075841a18c62ee7c93836967','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('6fba2b789a1241ba838c0c257021ed11','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('09425c1ed98b403eb254dd443fc030eb','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('94e38a114935452ea3d4c62d5f1ce82b','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('61f7716d4984462fae063d12108f168a','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b6f1b7468e37448d8971423190cdc664','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('89fcbc3769084c1e87d7ec0f39683d0f','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('a4aa59ae40164a629c6bf2062bd3f0b9','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('abbbfbaad6ed4ea9be141de06bd48e47','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b060987151f345b4bb8dc81671b26c53','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('374b40b8104d4e04b8a983131b2892fc','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('1b5bc290c6e44227ac145d7ed5be4a59','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('1d5950aced374ce08da894a7c2128169','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('2ce2faf27dbf4012b0f63fdb3c708c7e','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('245eb4ecac514a2eae43f676598067cc','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('b90acd13235444ad8e05919c40e4e6cf','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('bfcd9d1765384033b76603f66534f25f','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('6dc8812298a1405e807a40bcfea57ff0','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('a755db42f1b446eb95b0f83a8c22b28b','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('6998307c8fd246bca8c598b2e66ba32f','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('faf752a6257a4db789e583af5a02d1a9','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('919c764ec9b14655aead000c68d0cc8a','2027-01-12 15:00:35.000000');
INSERT INTO "recorded_turns" VALUES('SM92192abf6557465e926f261337aeec29','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('047b2118244b42f5942ecffc5ec8eca5','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('2c7e3af1ff5740feaea32995d688076e','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('b2db0e0c961c4d75bdde1e88842cc056','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('2a430898d2124998ae53cd3ba2184539','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('d3f490b74afe4f9cb4e6f34503535fd6','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('743fe71d9d694cf0828bb182f204824f','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('885496f36b9a4603bde4b9c86cdadbef','2027-01-12 15:00:40.000000');
INSERT INTO "recorded_turns" VALUES('SMc75d7f14c299496a8211d0bb22fc6360','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('1bb3c17083324cc190374b66d05f923f','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('edcb9f24312141128e6d0f2db6b08a19','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('93e8dff788674305983b2584805a3d86','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('bc285e6c5fe141c1878d2f213209369d','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('d496c2d464c349f6839de080a797e048','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('a31717cd958a483ea2f3f061bee2b307','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('a93f59299c22486d9a4a06c1daa3cd83','2027-01-12 15:00:45.000000');
INSERT INTO "recorded_turns" VALUES('SM4840a9bdba8c4e8681b27e4ef6cc279c','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('9a5f6923b724438d9f366585d33a9bb1','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('df21d6218ad545e681a7787dd4ef7c7c','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('a65e7f19f16d4ba39288f17a92ab8ee2','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('770d32632fc0449aa9e191acdb30dffe','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('1b8c24a9d19a4896bd1b2abcaf19658e','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('00862e2d6124454d84060ee958e322ef','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('943750faa6844ea2903571ef7faa9efa','2027-01-12 15:00:50.000000');
INSERT INTO "recorded_turns" VALUES('SM19219fc512174d0b90caf649ed62e4f4','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('5bb9f6605d814aa59423a5bce30ff87a','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('34d3e47266a04e5091149cf422fe290a','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('SM07e0533a842c4b0ebd5ec3c42a020323','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('917c124c6180445ca5444b24bf055913','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('0cdd8e2500a6495484b5575a31015b13','2027-01-12 15:01:00.000000');
INSERT INTO "recorded_turns" VALUES('SMdfae2bc79d624d09a7a41a39b6b99a10','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('e1e004b81a2641598019261bfc1c092f','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('9357a47ec56e418489f12ecb878c2900','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('b7006353c3134e62911275b085013427','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('2972d2f06d404ac09d28c73a010e202b','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('77232446cbb640838089442ef7107dba','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('747ac902725149cc92dbb1ca5e032db5','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('1cc36814d8f1406cb4d11e979d1092db','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('bcca630e5d7c4f469a379eee1c0581da','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('6dc7e280ec4549baaed9001ddbbd6878','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('4e4d9ccbd5c84ef2885896132d903594','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('502e47ce7e294904a9bb28b4d800de0d','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('c83880914d10464ab44c5df3b18b89a5','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('2081161c436d4fa0af21364c9434c54d','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('c579d7ade2c74931a57afd391a5c910c','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('bc15d03ae34c4412b816040f7d58bc6e','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('367f24c3468d4ca1b28dd63cb12302bc','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('bcf353a707b94cb297aa0ca954aaeb22','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('376752a21b6c4652b57a4f329e625825','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('9bd51ecb2a154278b3a1f6f14f89ae55','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('716103239cdd40c598386c8c2830f8f1','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('dbb3b7e89f7b4c1aba652cff0e0e3ebb','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('7b343816ebdc4a06b575d4d3c7483567','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('cc993e4ea7714996b7baaacecdca9635','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('a509f3f3f3fd49b08eb959823aab8ef0','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('743658afcef24248bc390cb9cb538620','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('b4214079a9394c9c8200706ba2120bd4','2027-01-12 15:01:05.000000');
INSERT INTO "recorded_turns" VALUES('SMd2e9ce92f3544d7db782cd9dcbeb767f','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('a7fb1671859040dc839f2e71f6cb765b','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('586c9b08d5d14acabcf210bbb0e0e5dd','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('0d92436f30474ecebbe6337c4f417749','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('1771cb7e592549399754213b867a299f','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('36d253ef67ec4f11a7be6f4969c2d267','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('2bd8253f2b264f8e98da3abd93a732fb','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('0ba7527cbf794b77a6beadd527f6bae6','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('4f975f2c161442f28bdfbe85a5adf1db','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('a29e8d76db4941ccbbd3b08d6c188c71','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('07330ec165e3434f8d0c81db682108f7','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('a4425c9989244a2c9246891f9facd3b2','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('96e4d09ddf5f4d3f96cdc4e9621e8d18','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('9fe93212b4994baeb2652b8e11de34f1','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('61f589ed552142198ee6f8c9d0ab14d6','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('00f78543bc0645858f528b0a110b10d4','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('897ef9e74c9c4a72b3d06d9ece5e7358','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('76f5cd99c3fe4abfa96751dfc75918c8','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('af166ee409c94060a46af7d4f617d654','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('407a725427c14d448c32709dd7ad91e6','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('4d6ea9b6771a49609396d9226fa0809f','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('d8ba0e308e844ea0a5cf9c57648549c1','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('f422980409c74d1f8468ba15e9f21c11','2027-01-12 15:01:10.000000');
INSERT INTO "recorded_turns" VALUES('SM1919d9c2ce1c45488ade80790c0ff6fa','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('3028bc5a076e41478a8e5be6bd72ac42','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('b13a2e0e7f5f4ef1806426e3f1f43a07','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('SM28c232f104594b538962549e467be045','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('60b4c9471dae4be3b9378f18d4d2862b','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('4c71c0f0b2d04f539670eeb3ab773dfb','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('SM475ea6514e98418bbf845a9564b34f96','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('205bf464909044739c7d18ab3b02a816','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('942a95f7e0f546b48b8d4ed695085db6','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('SM4249657e91cf4a8d9d8fc70aeeffe15c','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('7d84d60b797542c3a6919587549949ad','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('e613387b3d7648d998e8312b4dea4d07','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('3d69099c72dc41aca513bd74ecd848a9','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('db73157d2c11466b988267a8a95fcdb2','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('61d756fd127c49ec8a11a93aad04ea94','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('d66cf41b128749459a018fd159fdedcf','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('3654d6806df540ab9ecb1c79130ad503','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('9d78a12668c3443c8d72768b4a72d285','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('823de735170a437bb717fe9fd1cd450a','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('97cda40705424f7e89a48e3a0556bfcc','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('159b453fd8e442acb97b5fc98ed0d5fd','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('9b76c963a30d4bf884ba1575704aa1a6','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('a7b43daa729046d89f29211bdc139a0d','2027-01-12 15:01:30.000000');
INSERT INTO "recorded_turns" VALUES('SM1a964fcfacee43ea9dd1c77c8f60fb32','2027-01-12 15:01:35.000000');
INSERT INTO "recorded_turns" VALUES('parked-1797762907723-0','2027-01-12 15:01:40.000000');
INSERT INTO "recorded_turns" VALUES('bf2cdc9640b945f1ba6b99c541faa1cf','2027-01-12 15:01:40.000000');
CREATE TABLE roster_history (
	patient_id TEXT NOT NULL, 
	seen JSON NOT NULL, 
	CONSTRAINT pk_roster_history PRIMARY KEY (patient_id), 
	CONSTRAINT fk_roster_history_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "roster_history" VALUES('4e5ae6d643535733ae37','{"name": ["Synthetic kept", "Synthetic duplicate"], "phone": ["+12025550126", "+12025550127"], "timezone": ["America/New_York"], "team_id": ["10ac64bed55d8ecaa356"]}');
INSERT INTO "roster_history" VALUES('4980011586e9675f04ad','{"name": ["Synthetic import"], "phone": ["+12025550132"], "timezone": ["America/Chicago"], "team_id": ["10ac64bed55d8ecaa356"]}');
CREATE TABLE roster_uploads (
	id TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	content BLOB NOT NULL, 
	expires_at DATETIME NOT NULL, 
	CONSTRAINT pk_roster_uploads PRIMARY KEY (id)
);
INSERT INTO "roster_uploads" VALUES('f6804c576628a3bdf78a','system',X'78015D904D6EC4200C85AF5279DB484D52655176558FD0E568849CE02448604606D49F28772F74D2A9DA0D82F73D3F6C9F3690F016419D36E0EC4712507D03F49E48189DB606143C41038C9ECAF5F583D34AC94E77CEC644A690CB1AB8A2FBAE6FFB6118DAEEB12B72B29E3EAFE4D993D8091F5ED6722EA142420F8AB3730D4C812371CD3A848B8445D0D7FFAE0EE4690DA20DA69B5493B58DDAD08CD9255033BA480D548F0EB31EADA4F5A7DE211B676B9387AB084BC6E59666679D39097274A5FE68643F97D9248C8E7CDDCFEF4B4FA1B841B5652B21D101253B323AE402AAB76C50F01BEDCDF667DE7FE3EDE72F983085FD','2027-01-12 15:33:45.000000');
CREATE TABLE saved_settings (
	revision INTEGER NOT NULL, 
	entries JSON NOT NULL, 
	saved_at DATETIME NOT NULL, 
	saved_by TEXT NOT NULL, 
	CONSTRAINT pk_saved_settings PRIMARY KEY (revision)
);
INSERT INTO "saved_settings" VALUES(1,'{"clinic_phone": "(202) 555-0188", "texting_hours": "07:00-21:00"}','2027-01-12 15:00:35.000000','token tests');
INSERT INTO "saved_settings" VALUES(2,'{"clinic_phone": "(202) 555-0188", "texting_hours": "07:00-21:00", "texts.es.thanks": "Mil gracias."}','2027-01-12 15:00:35.000000','token tests');
INSERT INTO "saved_settings" VALUES(3,'{"clinic_phone": "(202) 555-0188", "texting_hours": "07:00-21:00", "texts.es.thanks": "Mil gracias.", "phrases": ["purple toes"]}','2027-01-12 15:00:35.000000','token tests');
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
INSERT INTO "schedules" VALUES('59528156255a24c98d20','334bc4583245503e4071','e891478196f91c1a0a7a','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
INSERT INTO "schedules" VALUES('84f5978a1eef9c0bf1f6','c1c459e3d80b3469d09e','3aff3ba1d2a51d4f3c6c','active','2027-01-12',NULL,'2027-01-12','2027-01-19','2027-01-19 15:00:00.000000','2027-01-14 15:00:20.000000',0,0,NULL,'2027-01-11 15:00:20.000000');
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
INSERT INTO "scores" VALUES('3f546970699082b2548b','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('240f5d4ab6fac3c9c457','total',0.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('9fc29e10252ca737d623','total',4.0,0.5,'sum','noisy/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('9d8c8dc637f17132fd7f','total',2.0,0.5,'sum','noisy/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('87e77d34fd3019c20060','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('a9b8de018ed7d820470f','total',3.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('6cc580ecc732d3dcabed','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('04770a77070a2edb3caf','total',4.0,NULL,'sum','garden/total:ab18bea63d6bec0f',1);
INSERT INTO "scores" VALUES('585dedf0522b17d502d7','total',0.0,NULL,'sum','symptoms/total:561e54c9e13ced64',1);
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
	cancel_requested BOOLEAN DEFAULT 0 NOT NULL, source TEXT DEFAULT 'text' NOT NULL, entered_by TEXT, voided_at DATETIME, recheck_of TEXT, caregiver_name TEXT, caregiver_relationship TEXT, language TEXT, caregiver_id TEXT, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_scoring_digest FOREIGN KEY(scoring_digest) REFERENCES instrument_versions (digest), 
	CONSTRAINT fk_surveys_instrument_digest FOREIGN KEY(instrument_digest) REFERENCES instrument_versions (digest), 
	CONSTRAINT fk_surveys_patient_id FOREIGN KEY(patient_id) REFERENCES patients (id) ON DELETE CASCADE
);
INSERT INTO "surveys" VALUES('3f546970699082b2548b','d407d2c58880cc660224','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-04 15:00:00.000000','2027-01-04 15:00:00.000000','2027-01-06 15:00:00.000000','2027-01-04 15:00:10.000000',NULL,'2027-01-04 15:00:10.000000',0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('240f5d4ab6fac3c9c457','d407d2c58880cc660224','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 15:00:10.000000','2027-01-11 15:00:10.000000','2027-01-13 15:00:10.000000','2027-01-11 15:00:20.000000',NULL,'2027-01-11 15:00:20.000000',0,'["total"]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('129566ecf2af7106f609','334bc4583245503e4071','garden','a0e198efc8ec92ed',NULL,'in_progress','59528156255a24c98d20/garden','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('9d8c8dc637f17132fd7f','c1c459e3d80b3469d09e','noisy','914e51eae5e2d394','914e51eae5e2d394','completed','84f5978a1eef9c0bf1f6/noisy','{}',NULL,'2027-01-12 15:00:20.000000','2027-01-12 15:00:20.000000','2027-01-14 15:00:20.000000','2027-01-12 15:00:30.000000',NULL,'2027-01-12 15:00:30.000000',0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('9fc29e10252ca737d623','c1c459e3d80b3469d09e','noisy','914e51eae5e2d394','914e51eae5e2d394','completed',NULL,'{}',NULL,'2027-01-05 17:00:00.000000',NULL,NULL,'2027-01-05 17:00:00.000000',NULL,'2027-01-05 17:00:00.000000',0,'[]',0,'paper','token tests',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('87e77d34fd3019c20060','1a6d27efd29b714c1eba','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2026-11-02 17:00:00.000000',NULL,NULL,'2026-11-02 17:00:00.000000',NULL,'2026-11-02 17:00:00.000000',0,'[]',0,'import','token tests',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('a9b8de018ed7d820470f','1a6d27efd29b714c1eba','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-09 17:00:00.000000',NULL,NULL,'2027-01-09 17:00:00.000000',NULL,'2027-01-09 17:00:00.000000',0,'[]',0,'paper','token tests',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('af50ae1cd3a6d0d2e559','1a6d27efd29b714c1eba','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-10 17:00:00.000000',NULL,NULL,'2027-01-10 17:00:00.000000',NULL,NULL,0,'[]',0,'paper','token tests','2027-01-12 15:00:35.000000',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('6cc580ecc732d3dcabed','4e5ae6d643535733ae37','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-11 17:00:00.000000',NULL,NULL,'2027-01-11 17:00:00.000000',NULL,'2027-01-11 17:00:00.000000',0,'[]',0,'paper','token tests',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('0a97e57a84f9f8058fcb','d9b25fdac9ccd5b81d8f','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('6828d8caa1c55f5da4e5','3187a98cd125dbf7508d','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('a3e42fa9a5878e771a49','55560a940782203aed8c','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('1a0607260ce4f28a8d26','d8743566023231034f13','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:35.000000','2027-01-12 15:00:35.000000','2027-01-14 15:00:35.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('b11e3b2287f2f3f0bffb','b02f04dce5c0caa2b95b','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:00:40.000000','2027-01-12 15:00:40.000000','2027-01-14 15:00:40.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('70bf05ac1b4b58a32f6c','92d8d50f6bc7572461bc','garden','a0e198efc8ec92ed',NULL,'cancelled',NULL,'{}',NULL,'2027-01-12 15:00:45.000000','2027-01-12 15:00:45.000000','2027-01-14 15:00:45.000000','2027-01-12 15:01:05.000000',NULL,NULL,0,'[]',1,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('04770a77070a2edb3caf','e7475483afd5141f7bc3','garden','a0e198efc8ec92ed','a0e198efc8ec92ed','completed',NULL,'{}',NULL,'2027-01-12 15:00:50.000000','2027-01-12 15:00:50.000000','2027-01-14 15:00:50.000000','2027-01-12 15:01:00.000000',NULL,'2027-01-12 15:01:00.000000',0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('6cf0856fed0fd79ade1d','6111b41d09c6b42bbeb0','symptoms','2741a2c7a8e18eda',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000','2027-01-14 15:01:10.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,'Synthetic Carer','son','en','eec587373de8b076f339');
INSERT INTO "surveys" VALUES('14514243a6cb208eec65','1cc23f334d4b685d6976','symptoms','2741a2c7a8e18eda',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000','2027-01-14 15:01:10.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('2a6f64d419a143bc9a32','b0fa0a58480731d4480b','symptoms','2741a2c7a8e18eda',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000','2027-01-14 15:01:10.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('192b7afc6a9797674cd4','bdc053cd4586ac61e9d6','symptoms','2741a2c7a8e18eda',NULL,'in_progress',NULL,'{}','0dbf457856394fab90e49a029f11347149fb0c1e1424e28bfb07e0d7da501f3e','2027-01-12 15:01:10.000000','2027-01-12 15:01:10.000000','2027-01-14 15:01:10.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('585dedf0522b17d502d7','1cc23f334d4b685d6976','symptoms','2741a2c7a8e18eda','2741a2c7a8e18eda','completed',NULL,'{}',NULL,'2027-01-12 15:01:30.000000',NULL,NULL,'2027-01-12 15:01:30.000000',NULL,'2027-01-12 15:01:30.000000',0,'[]',0,'paper','token tests',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES('2f6571985759f8a3ccb4','468eaeb385440fcd0e6d','garden','a0e198efc8ec92ed',NULL,'in_progress',NULL,'{}',NULL,'2027-01-12 15:01:30.000000','2027-01-12 15:01:30.000000','2027-01-14 15:01:30.000000',NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('19b8baf2c1e3af6eed02','12fe4c525fde960d359d','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:03:45.000000',NULL,NULL,NULL,NULL,NULL,0,'[]',0,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
INSERT INTO "surveys" VALUES('abc717490c7fc75211b3','2bf4e66ebcede26f6338','garden','a0e198efc8ec92ed',NULL,'waiting',NULL,'{}',NULL,'2027-01-12 15:03:45.000000',NULL,NULL,NULL,NULL,NULL,0,'[]',1,'text',NULL,NULL,NULL,NULL,NULL,'en',NULL);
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
INSERT INTO "team_contacts" VALUES('ee811b9d68db8c525a96','10ac64bed55d8ecaa356','sms','+12025550199',0,'2027-01-12 15:01:30.000000',NULL,NULL,1);
INSERT INTO "team_contacts" VALUES('d38111455fe50c5ca951','10ac64bed55d8ecaa356','sms','+12025550181',0,'2027-01-12 15:01:30.000000',NULL,NULL,0);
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
INSERT INTO "team_people" VALUES('c6073bdd77ddbed7bf62','10ac64bed55d8ecaa356','Dana Cole',NULL,'+12025550181',NULL,'["Mon-Fri 08:00-17:00"]','[]',0);
CREATE TABLE teams (
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	created_at DATETIME NOT NULL, acknowledge_minutes INTEGER DEFAULT '60' NOT NULL, webhook_secret TEXT, housekeeping_told_at DATETIME, text_wait_minutes INTEGER DEFAULT '120' NOT NULL, texts_told_at DATETIME, texts_unnotified_since DATETIME, timezone TEXT, holiday_country TEXT, holiday_region TEXT, opening_hours JSON DEFAULT '[]' NOT NULL, open_holidays JSON DEFAULT '[]' NOT NULL, closed_days JSON DEFAULT '[]' NOT NULL, declines_wait BOOLEAN DEFAULT 0 NOT NULL, rota_replaces_contacts BOOLEAN DEFAULT 0 NOT NULL, 
	CONSTRAINT pk_teams PRIMARY KEY (id)
);
INSERT INTO "teams" VALUES('10ac64bed55d8ecaa356','Joints','2027-01-04 15:00:00.000000',60,NULL,'2027-01-12 15:01:05.000000',120,NULL,NULL,'America/New_York','US',NULL,'["Mon-Fri 08:00-12:00, 13:00-17:00"]','[]','["2027-03-01"]',0,0);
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
INSERT INTO "user_sessions" VALUES('14b9dd43c7107357f57e6dca6e6dd3c8218fffddce7797e584537f98093f4036','9bbd2e8fe6c3ad5fb273',0,NULL,'2027-01-12 15:01:05.000000','2027-01-12 15:01:05.000000');
CREATE TABLE user_teams (
	user_id TEXT NOT NULL, 
	team_id TEXT NOT NULL, 
	CONSTRAINT pk_user_teams PRIMARY KEY (user_id, team_id), 
	CONSTRAINT fk_user_teams_team_id FOREIGN KEY(team_id) REFERENCES teams (id) ON DELETE CASCADE, 
	CONSTRAINT fk_user_teams_user_id FOREIGN KEY(user_id) REFERENCES users (id) ON DELETE CASCADE
);
INSERT INTO "user_teams" VALUES('9bbd2e8fe6c3ad5fb273','10ac64bed55d8ecaa356');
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
INSERT INTO "users" VALUES('9bbd2e8fe6c3ad5fb273','clinician','Test Clinician','clinician',1,'$argon2id$v=19$m=8,t=1,p=1$W5D1JoO0njE$08lCkg',0,NULL,0,'2027-01-12 15:01:05.000000',NULL);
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
CREATE INDEX ix_patients_listed ON patients (search_key, id, status, consented);
CREATE INDEX ix_patients_phone ON patients (phone);
CREATE INDEX ix_patients_listed_by_team ON patients (team_id, search_key, id, status, consented);
CREATE INDEX ix_patients_paused_until ON patients (paused_until) WHERE paused_until IS NOT NULL;
CREATE INDEX ix_patients_stopped_at ON patients (stopped_at) WHERE stopped_at IS NOT NULL;
CREATE INDEX ix_surveys_link_hash ON surveys (link_hash) WHERE link_hash IS NOT NULL;
CREATE INDEX ix_surveys_patient_id_created_at ON surveys (patient_id, created_at);
CREATE INDEX ix_surveys_score_due_at ON surveys (score_due_at) WHERE score_due_at IS NOT NULL;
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
CREATE INDEX ix_caregivers_patient_id ON caregivers (patient_id);
CREATE INDEX ix_caregivers_phone ON caregivers (phone);
CREATE UNIQUE INDEX ix_caregivers_present ON caregivers (patient_id) WHERE removed_at IS NULL;
CREATE INDEX ix_caregiver_consents_caregiver_id ON caregiver_consents (caregiver_id);
COMMIT;

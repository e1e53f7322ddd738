/**
 * The names that the game offers to addons, as its wiki listed them in September 2025, whether or
 * not Moonstage has them. A key is the prefix of its names. Derma's classes are left out.
 */
export const GAME_FUNCTIONS: Readonly<Record<string, string>> = {
  "": `
    AccessorFunc AddCSLuaFile AddConsoleCommand AddOriginToPVS AddPropsOfParent AddWorldTip
    Add_NPC_Class AddonMaterial Angle AngleRand BroadcastLua BuildNetworkedVarsTable ChangeTooltip
    ClientsideModel ClientsideRagdoll ClientsideScene CloseDermaMenus Color ColorAlpha ColorRand
    ColorToHSL ColorToHSV CompileFile CompileString ConVarExists CreateClientConVar CreateConVar
    CreateContextMenu CreateMaterial CreateParticleSystem CreateParticleSystemNoEntity
    CreatePhysCollideBox CreatePhysCollidesFromModel CreateSound CreateSprite CurTime
    DEFINE_BASECLASS DOFModeHack DOF_Kill DOF_Start DTVar_ReceiveProxyGL DamageInfo DebugInfo
    DeriveGamemode DermaMenu Derma_Anim Derma_DrawBackgroundBlur Derma_Hook
    Derma_Install_Convar_Functions Derma_Message Derma_Query Derma_StringRequest DisableClipping
    DrawBloom DrawBokehDOF DrawColorModify DrawMaterialOverlay DrawMotionBlur DrawSharpen
    DrawSobel DrawSunbeams DrawTexturize DrawToyTown DropEntityIfHeld DynamicLight EffectData
    Either EmitSentence EmitSound EndTooltip Entity Error ErrorNoHalt ErrorNoHaltWithStack
    EyeAngles EyePos EyeVector FindMetaTable FindTooltip Format FrameNumber FrameTime
    GenerateSpawnlistFromPath GetConVar GetConVarNumber GetConVarString GetConVar_Internal
    GetGlobal2Angle GetGlobal2Bool GetGlobal2Entity GetGlobal2Float GetGlobal2Int GetGlobal2String
    GetGlobal2Var GetGlobal2Vector GetGlobalAngle GetGlobalBool GetGlobalEntity GetGlobalFloat
    GetGlobalInt GetGlobalString GetGlobalVar GetGlobalVector GetHUDPanel GetHostName
    GetPredictionPlayer GetRenderTarget GetRenderTargetEx GetTimeoutInfo GetViewEntity HSLToColor
    HSVToColor HTTP HWBToColor HexToColor IncludeCS InvalidateInternalEntityCache IsColor
    IsConCommandBlocked IsEnemyEntityName IsEntity IsFirstTimePredicted IsFriendEntityName
    IsMounted IsTableOfEntitiesValid IsUselessModel IsValid JS_Language JS_Utility JS_Workshop
    Label Lerp LerpAngle LerpVector LoadPresets LocalPlayer LocalToWorld Localize MakeBalloon
    Material Matrix Mesh Model Msg MsgAll MsgC MsgN NamedColor NumModelSkins OnModelLoaded
    OrderVectors Particle ParticleEffect ParticleEffectAttach ParticleEmitter Path Player
    PositionSpawnIcon PrecacheParticleSystem PrecacheScene PrecacheSentenceFile
    PrecacheSentenceGroup PrintMessage PrintTable ProjectedTexture ProtectedCall RandomPairs
    RealFrameTime RealTime RecipientFilter RegisterDermaMenuForClose RegisterMetaTable
    RememberCursorPosition RemoveTooltip RenderAngles RenderDoF RenderStereoscopy RenderSuperDoF
    RestoreCursorPosition RunConsoleCommand RunString RunStringEx SQLStr SScale STNDRD
    SafeRemoveEntity SafeRemoveEntityDelayed SavePresets ScrH ScrW ScreenScale ScreenScaleH
    SendUserMessage SentenceDuration ServerLog SetClipboardText SetGlobal2Angle SetGlobal2Bool
    SetGlobal2Entity SetGlobal2Float SetGlobal2Int SetGlobal2String SetGlobal2Var SetGlobal2Vector
    SetGlobalAngle SetGlobalBool SetGlobalEntity SetGlobalFloat SetGlobalInt SetGlobalString
    SetGlobalVar SetGlobalVector SetPhysConstraintSystem SortedPairs SortedPairsByMemberValue
    SortedPairsByValue Sound SoundDuration SuppressHostEvents SysTime TauntCamera
    TextEntryLoseFocus TimedCos TimedSin TypeID UTIL_IsUselessModel UnPredictedCurTime
    VGUIFrameTime VGUIRect ValidPanel Vector VectorRand VisualizeLayout WorkshopFileBase
    WorldToLocal assert collectgarbage error gcinfo getfenv getmetatable include ipairs isangle
    isbool isentity isfunction ismatrix isnumber ispanel isstring istable isvector module newproxy
    next pairs pcall print rawequal rawget rawset require select setfenv setmetatable tobool
    tonumber tostring type unpack xpcall`,
  "Angle:": `
    Add Div Forward IsEqualTol IsZero Mul Normalize Random Right RotateAroundAxis Set SetUnpacked
    SnapTo Sub ToTable Unpack Up Zero`,
  "CEffectData:": `
    GetAngles GetAttachment GetColor GetDamageType GetEntIndex GetEntity GetFlags GetHitBox
    GetMagnitude GetMaterialIndex GetNormal GetOrigin GetRadius GetScale GetStart GetSurfaceProp
    SetAngles SetAttachment SetColor SetDamageType SetEntIndex SetEntity SetFlags SetHitBox
    SetMagnitude SetMaterialIndex SetNormal SetOrigin SetRadius SetScale SetStart SetSurfaceProp`,
  "CLuaEmitter:": `
    Add Draw Finish GetNumActiveParticles GetPos Is3D IsValid SetBBox SetNearClip SetNoDraw
    SetParticleCullRadius SetPos`,
  "CLuaLocomotion:": `
    Approach ClearStuck FaceTowards GetAcceleration GetAvoidAllowed GetClimbAllowed
    GetCurrentAcceleration GetDeathDropHeight GetDeceleration GetDesiredSpeed GetGravity
    GetGroundMotionVector GetGroundNormal GetJumpGapsAllowed GetJumpHeight GetMaxJumpHeight
    GetMaxYawRate GetNextBot GetStepHeight GetVelocity IsAreaTraversable IsAttemptingToMove
    IsClimbingOrJumping IsOnGround IsStuck IsUsingLadder Jump JumpAcrossGap SetAcceleration
    SetAvoidAllowed SetClimbAllowed SetDeathDropHeight SetDeceleration SetDesiredSpeed SetGravity
    SetJumpGapsAllowed SetJumpHeight SetMaxYawRate SetStepHeight SetVelocity`,
  "CLuaParticle:": `
    GetAirResistance GetAngleVelocity GetAngles GetBounce GetColor GetDieTime GetEndAlpha
    GetEndLength GetEndSize GetGravity GetLifeTime GetMaterial GetPos GetRoll GetRollDelta
    GetStartAlpha GetStartLength GetStartSize GetVelocity SetAirResistance SetAngleVelocity
    SetAngles SetBounce SetCollide SetCollideCallback SetColor SetDieTime SetEndAlpha SetEndLength
    SetEndSize SetGravity SetLifeTime SetLighting SetMaterial SetNextThink SetPos SetRoll
    SetRollDelta SetStartAlpha SetStartLength SetStartSize SetThinkFunction SetVelocity
    SetVelocityScale`,
  "CMoveData:": `
    AddKey GetAbsMoveAngles GetAngles GetButtons GetConstraintCenter GetConstraintRadius
    GetConstraintSpeedScale GetConstraintWidth GetFinalIdealVelocity GetFinalJumpVelocity
    GetFinalStepHeight GetForwardSpeed GetImpulseCommand GetMaxClientSpeed GetMaxSpeed
    GetMoveAngles GetOldAngles GetOldButtons GetOrigin GetSideSpeed GetUpSpeed GetVelocity KeyDown
    KeyPressed KeyReleased KeyWasDown SetAbsMoveAngles SetAngles SetButtons SetConstraintCenter
    SetConstraintRadius SetConstraintSpeedScale SetConstraintWidth SetFinalIdealVelocity
    SetFinalJumpVelocity SetFinalStepHeight SetForwardSpeed SetImpulseCommand SetMaxClientSpeed
    SetMaxSpeed SetMoveAngles SetOldAngles SetOldButtons SetOrigin SetSideSpeed SetUpSpeed
    SetVelocity`,
  "CNavArea:": `
    AddAttributes AddHidingSpot AddToClosedList AddToOpenList ClearSearchLists
    ComputeAdjacentConnectionHeightChange ComputeDirection ComputeGroundHeightChange ConnectTo
    Contains Disconnect Draw DrawSpots GetAdjacentAreaDistances GetAdjacentAreas
    GetAdjacentAreasAtSide GetAdjacentCount GetAdjacentCountAtSide GetAttributes GetCenter
    GetClosestPointOnArea GetCorner GetCostSoFar GetExposedSpots GetExtentInfo GetHidingSpots
    GetID GetIncomingConnectionDistances GetIncomingConnections GetIncomingConnectionsAtSide
    GetLadders GetLaddersAtSide GetParent GetParentHow GetPlace GetRandomAdjacentAreaAtSide
    GetRandomPoint GetSizeX GetSizeY GetSpotEncounters GetTotalCost GetVisibleAreas GetZ
    HasAttributes IsBlocked IsClosed IsCompletelyVisible IsConnected IsConnectedAtSide IsCoplanar
    IsDamaging IsFlat IsOpen IsOpenListEmpty IsOverlapping IsOverlappingArea IsPartiallyVisible
    IsPotentiallyVisible IsRoughlySquare IsUnderwater IsValid IsVisible MarkAsBlocked
    MarkAsDamaging MarkAsUnblocked PlaceOnGround PopOpenList Remove RemoveAttributes
    RemoveFromClosedList SetAttributes SetCorner SetCostSoFar SetParent SetPlace SetTotalCost
    UpdateOnOpenList`,
  "CNavLadder:": `
    ConnectTo Disconnect GetBottom GetBottomArea GetID GetLength GetNormal GetPosAtHeight GetTop
    GetTopBehindArea GetTopForwardArea GetTopLeftArea GetTopRightArea GetWidth IsConnectedAtSide
    IsValid Remove SetBottomArea SetTopBehindArea SetTopForwardArea SetTopLeftArea SetTopRightArea`,
  "CNewParticleEffect:": `
    AddControlPoint GetAutoUpdateBBox GetEffectName GetHighestControlPoint GetOwner
    GetRenderBounds IsFinished IsValid IsViewModelEffect Render Restart SetControlPoint
    SetControlPointEntity SetControlPointForwardVector SetControlPointOrientation
    SetControlPointParent SetControlPointRightVector SetControlPointUpVector SetIsViewModelEffect
    SetShouldDraw SetSortOrigin StartEmission StopEmission StopEmissionAndDestroyImmediately`,
  "CRecipientFilter:": `
    AddAllPlayers AddPAS AddPVS AddPlayer AddPlayers AddRecipientsByTeam GetCount GetPlayers
    RemoveAllPlayers RemoveMismatchedPlayers RemovePAS RemovePVS RemovePlayer RemovePlayers
    RemoveRecipientsByTeam RemoveRecipientsNotOnTeam`,
  "CSEnt:": `
    Remove`,
  "CSoundPatch:": `
    ChangePitch ChangeVolume FadeOut GetDSP GetPitch GetSoundLevel GetVolume IsPlaying Play PlayEx
    SetDSP SetSoundLevel Stop`,
  "CTakeDamageInfo:": `
    AddDamage GetAmmoType GetAttacker GetBaseDamage GetDamage GetDamageBonus GetDamageCustom
    GetDamageForce GetDamagePosition GetDamageType GetInflictor GetMaxDamage GetReportedPosition
    GetWeapon IsBulletDamage IsDamageType IsExplosionDamage IsFallDamage ScaleDamage SetAmmoType
    SetAttacker SetBaseDamage SetDamage SetDamageBonus SetDamageCustom SetDamageForce
    SetDamagePosition SetDamageType SetInflictor SetMaxDamage SetReportedPosition SetWeapon
    SubtractDamage`,
  "CUserCmd:": `
    AddKey ClearButtons ClearMovement CommandNumber GetButtons GetForwardMove GetImpulse
    GetMouseWheel GetMouseX GetMouseY GetSideMove GetUpMove GetViewAngles IsForced KeyDown
    RemoveKey SelectWeapon SetButtons SetForwardMove SetImpulse SetMouseWheel SetMouseX SetMouseY
    SetSideMove SetUpMove SetViewAngles TickCount`,
  "Color:": `
    AddBlackness AddBrightness AddHue AddLightness AddSaturation AddWhiteness Copy GetBlackness
    GetBrightness GetHue GetLightness GetSaturation GetWhiteness Lerp SetBlackness SetBrightness
    SetHue SetLightness SetSaturation SetUnpacked SetWhiteness ToHSL ToHSV ToHWB ToHex ToTable
    ToVector Unpack`,
  "ConVar:": `
    GetBool GetDefault GetFlags GetFloat GetHelpText GetInt GetMax GetMin GetName GetString
    IsFlagSet Revert SetBool SetFloat SetInt SetString`,
  "CtrlNumPad:": `
    GetValue1 GetValue2 SetConVar1 SetConVar2 SetLabel1 SetLabel2`,
  "Entity:": `
    Activate AddCallback AddEFlags AddEffects AddFlags AddGesture AddGestureSequence
    AddLayeredSequence AddSolidFlags AddSpawnFlags AddToMotionController AlignAngles Alive
    BecomeRagdollOnClient BeingLookedAtByLocalPlayer Blocked BodyTarget BoneHasFlag BoneLength
    BoundingRadius CallDTVarProxies CallOnRemove ClearAllOutputs ClearPoseParameters
    CollisionRulesChanged CreateBoneFollowers CreateParticleEffect CreateShadow CreatedByMap DTVar
    DeleteOnRemove DestroyBoneFollowers DestroyShadow DisableMatrix DispatchTraceAttack Dissolve
    DontDeleteOnRemove DrawModel DrawShadow DropToFloor EmitSound EnableConstraints
    EnableCustomCollisions EnableMatrix EntIndex Extinguish EyeAngles EyePos FindBodygroupByName
    FindTransitionSequence Fire FireBullets FollowBone ForcePlayerDrop FrameAdvance GetAbsVelocity
    GetAngles GetAnimCount GetAnimInfo GetAnimTime GetAnimTimeInterval GetAttachment
    GetAttachments GetBaseVelocity GetBloodColor GetBodyGroups GetBodygroup GetBodygroupCount
    GetBodygroupName GetBoneContents GetBoneController GetBoneCount GetBoneMatrix GetBoneName
    GetBoneParent GetBonePosition GetBoneSurfaceProp GetBrushPlane GetBrushPlaneCount
    GetBrushSurfaces GetCallbacks GetChildBones GetChildren GetClass GetCollisionBounds
    GetCollisionGroup GetColor GetColor4Part GetConstrainedEntities GetConstrainedPhysObjects
    GetCreationID GetCreationTime GetCreator GetCustomCollisionCheck GetCycle GetDTAngle GetDTBool
    GetDTEntity GetDTFloat GetDTInt GetDTString GetDTVector GetEFlags GetEditingData GetEffects
    GetElasticity GetFlags GetFlexBounds GetFlexIDByName GetFlexName GetFlexNum GetFlexScale
    GetFlexType GetFlexWeight GetForward GetFriction GetGravity GetGroundEntity
    GetGroundSpeedVelocity GetHitBoxBone GetHitBoxBounds GetHitBoxCount GetHitBoxGroupCount
    GetHitBoxHitGroup GetHitboxSet GetHitboxSetCount GetInternalVariable GetKeyValues
    GetLayerCycle GetLayerDuration GetLayerPlaybackRate GetLayerSequence GetLayerWeight
    GetLightingOriginEntity GetLocalAngles GetLocalAngularVelocity GetLocalPos
    GetManipulateBoneAngles GetManipulateBoneJiggle GetManipulateBonePosition
    GetManipulateBoneScale GetMaterial GetMaterialType GetMaterials GetMaxHealth GetModel
    GetModelBounds GetModelContents GetModelPhysBoneCount GetModelRadius GetModelRenderBounds
    GetModelScale GetMomentaryRotButtonPos GetMoveCollide GetMoveParent GetMoveType GetNW2Angle
    GetNW2Bool GetNW2Entity GetNW2Float GetNW2Int GetNW2String GetNW2Var GetNW2VarProxy
    GetNW2VarTable GetNW2Vector GetNWAngle GetNWBool GetNWEntity GetNWFloat GetNWInt GetNWString
    GetNWVarProxy GetNWVarTable GetNWVector GetName GetNetworkAngles GetNetworkOrigin
    GetNetworkVars GetNetworked2Angle GetNetworked2Bool GetNetworked2Entity GetNetworked2Float
    GetNetworked2Int GetNetworked2String GetNetworked2Var GetNetworked2VarProxy
    GetNetworked2VarTable GetNetworked2Vector GetNetworkedAngle GetNetworkedBool
    GetNetworkedEntity GetNetworkedFloat GetNetworkedInt GetNetworkedString GetNetworkedVar
    GetNetworkedVarProxy GetNetworkedVarTable GetNetworkedVector GetNoDraw GetNumBodyGroups
    GetNumPoseParameters GetOwner GetParent GetParentAttachment GetParentPhysNum
    GetParentWorldTransformMatrix GetPersistent GetPhysicsAttacker GetPhysicsObject
    GetPhysicsObjectCount GetPhysicsObjectNum GetPlaybackRate GetPos GetPoseParameter
    GetPoseParameterName GetPoseParameterRange GetPredictable GetPreferredCarryAngles
    GetRagdollOwner GetRenderAngles GetRenderBounds GetRenderFX GetRenderGroup GetRenderMode
    GetRenderOrigin GetRight GetRotatedAABB GetSaveTable GetSequence GetSequenceActivity
    GetSequenceActivityName GetSequenceCount GetSequenceGroundSpeed GetSequenceInfo
    GetSequenceList GetSequenceMoveDist GetSequenceMoveYaw GetSequenceMovement GetSequenceName
    GetSequenceVelocity GetShouldPlayPickupSound GetShouldServerRagdoll GetSkin GetSolid
    GetSolidFlags GetSpawnEffect GetSpawnFlags GetSubMaterial GetSubModels GetSurroundingBounds
    GetTable GetTouchTrace GetTransmitWithParent GetUnFreezable GetUp GetVar GetVelocity
    GetWorkshopID GetWorldTransformMatrix GibBreakClient GibBreakServer HasBoneManipulations
    HasFlexManipulatior HasSpawnFlags HeadTarget Health Ignite InitializeAsClientEntity Input
    InstallDataTable InvalidateBoneCache IsConstrained IsConstraint IsDormant IsEFlagSet
    IsEffectActive IsFlagSet IsInWorld IsLagCompensated IsLineOfSightClear IsMarkedForDeletion
    IsNPC IsNextBot IsOnFire IsOnGround IsPlayer IsPlayerHolding IsPlayingGesture IsPointInBounds
    IsRagdoll IsScripted IsSequenceFinished IsSolid IsValid IsValidLayer IsVehicle IsWeapon
    IsWidget IsWorld LocalToWorld LocalToWorldAngles LookupAttachment LookupBone
    LookupPoseParameter LookupSequence MakePhysicsObjectAShadow ManipulateBoneAngles
    ManipulateBoneJiggle ManipulateBonePosition ManipulateBoneScale MapCreationID
    MarkShadowAsDirty MuzzleFlash NearestPoint NetworkVar NetworkVarElement NetworkVarNotify
    NextThink OBBCenter OBBMaxs OBBMins ObjectCaps OnGround PassesDamageFilter PassesFilter
    PhysWake PhysicsDestroy PhysicsFromMesh PhysicsInit PhysicsInitBox PhysicsInitConvex
    PhysicsInitMultiConvex PhysicsInitShadow PhysicsInitSphere PhysicsInitStatic PlayScene
    PointAtEntity PrecacheGibs RagdollSolve RagdollStopControlling RagdollUpdatePhysics Remove
    RemoveAllDecals RemoveAllGestures RemoveCallOnRemove RemoveCallback RemoveEFlags RemoveEffects
    RemoveFlags RemoveFromMotionController RemoveGesture RemoveInternalConstraint RemoveSolidFlags
    RemoveSpawnFlags ResetSequence ResetSequenceInfo Respawn RestartGesture RestoreNetworkVars
    SelectWeightedSequence SelectWeightedSequenceSeeded SendViewModelMatchingSequence
    SequenceDuration SetAbsVelocity SetAngles SetAnimTime SetAnimation SetAttachment SetBloodColor
    SetBodyGroups SetBodygroup SetBoneController SetBoneMatrix SetBonePosition SetCollisionBounds
    SetCollisionBoundsWS SetCollisionGroup SetColor SetColor4Part SetCreator
    SetCustomCollisionCheck SetCycle SetDTAngle SetDTBool SetDTEntity SetDTFloat SetDTInt
    SetDTString SetDTVector SetElasticity SetEntity SetEyeTarget SetFlexScale SetFlexWeight
    SetFriction SetGravity SetGroundEntity SetHealth SetHitboxSet SetIK SetKeyValue SetLOD
    SetLagCompensated SetLayerBlendIn SetLayerBlendOut SetLayerCycle SetLayerDuration
    SetLayerLooping SetLayerPlaybackRate SetLayerPriority SetLayerSequence SetLayerWeight
    SetLegacyTransform SetLightingOriginEntity SetLocalAngles SetLocalAngularVelocity SetLocalPos
    SetLocalVelocity SetMaterial SetMaxHealth SetModel SetModelName SetModelScale SetMoveCollide
    SetMoveParent SetMoveType SetNW2Angle SetNW2Bool SetNW2Entity SetNW2Float SetNW2Int
    SetNW2String SetNW2Var SetNW2VarProxy SetNW2Vector SetNWAngle SetNWBool SetNWEntity SetNWFloat
    SetNWInt SetNWString SetNWVarProxy SetNWVector SetName SetNetworkAngles SetNetworkKeyValue
    SetNetworkOrigin SetNetworkVarsFromMapInput SetNetworked2Angle SetNetworked2Bool
    SetNetworked2Entity SetNetworked2Float SetNetworked2Int SetNetworked2String SetNetworked2Var
    SetNetworked2VarProxy SetNetworked2Vector SetNetworkedAngle SetNetworkedBool
    SetNetworkedEntity SetNetworkedFloat SetNetworkedInt SetNetworkedNumber SetNetworkedString
    SetNetworkedVar SetNetworkedVarProxy SetNetworkedVector SetNextClientThink SetNoDraw
    SetNotSolid SetOwner SetParent SetParentPhysNum SetPersistent SetPhysConstraintObjects
    SetPhysicsAttacker SetPlaybackRate SetPos SetPoseParameter SetPredictable SetPreventTransmit
    SetRagdollAng SetRagdollBuildFunction SetRagdollPos SetRenderAngles SetRenderBounds
    SetRenderBoundsWS SetRenderClipPlane SetRenderClipPlaneEnabled SetRenderFX SetRenderMode
    SetRenderOrigin SetSaveValue SetSequence SetShouldPlayPickupSound SetShouldServerRagdoll
    SetSkin SetSolid SetSolidFlags SetSpawnEffect SetSpawnFlags SetSubMaterial
    SetSurroundingBounds SetSurroundingBoundsType SetTable SetTransmitWithParent SetTrigger
    SetUnFreezable SetUseType SetVar SetVelocity SetWeaponModel SetupBones SetupPhonemeMappings
    SkinCount SnatchModelInstance Spawn StartLoopingSound StartMotionController
    StopAndDestroyParticles StopLoopingSound StopMotionController StopParticleEmission
    StopParticles StopParticlesNamed StopParticlesWithNameAndAttachment StopSound TakeDamage
    TakeDamageInfo TakePhysicsDamage TestPVS TranslateBoneToPhysBone TranslatePhysBoneToBone
    UpdateBoneFollowers UpdateShadow Use UseClientSideAnimation UseTriggerBounds ViewModelIndex
    Visible VisibleVec WaterLevel Weapon_SetActivity Weapon_TranslateActivity WorldSpaceAABB
    WorldSpaceCenter WorldToLocal WorldToLocalAngles`,
  "File:": `
    Close EndOfFile Flush Read ReadBool ReadByte ReadDouble ReadFloat ReadLine ReadLong ReadShort
    ReadUInt64 ReadULong ReadUShort Seek Size Skip Tell Write WriteBool WriteByte WriteDouble
    WriteFloat WriteLong WriteShort WriteUInt64 WriteULong WriteUShort`,
  "GWEN.": `
    CreateTextureBorder CreateTextureCentered CreateTextureNormal TextureColor`,
  "IGModAudioChannel:": `
    EnableLooping FFT Get3DCone Get3DEnabled Get3DFadeDistance GetAverageBitRate GetBitsPerSample
    GetBufferedTime GetFileName GetLength GetLevel GetPan GetPlaybackRate GetPos GetSamplingRate
    GetState GetTagsHTTP GetTagsID3 GetTagsMeta GetTagsOGG GetTagsVendor GetTime GetVolume Is3D
    IsBlockStreamed IsLooping IsOnline IsValid Pause Play Set3DCone Set3DEnabled Set3DFadeDistance
    SetPan SetPlaybackRate SetPos SetTime SetVolume Stop`,
  "IMaterial:": `
    GetColor GetFloat GetInt GetKeyValues GetMatrix GetName GetShader GetString GetTexture
    GetVector GetVector4D GetVectorLinear Height IsError Recompute SetFloat SetInt SetMatrix
    SetShader SetString SetTexture SetUndefined SetVector SetVector4D Width`,
  "IMesh:": `
    BuildFromTriangles Destroy Draw IsValid`,
  "IRestore:": `
    EndBlock ReadAngle ReadBool ReadEntity ReadFloat ReadInt ReadString ReadVector StartBlock`,
  "ISave:": `
    EndBlock StartBlock WriteAngle WriteBool WriteEntity WriteFloat WriteInt WriteString
    WriteVector`,
  "ITexture:": `
    Download GetColor GetMappingHeight GetMappingWidth GetName GetNumAnimationFrames Height
    IsError IsErrorTexture Width`,
  "IVideoWriter:": `
    AddFrame Finish Height SetRecordSound Width`,
  "MarkupObject:": `
    Draw GetHeight GetMaxWidth GetWidth Size`,
  "NPC:": `
    AddEntityRelationship AddRelationship AdvancePath AlertSound AutoMovement CapabilitiesAdd
    CapabilitiesClear CapabilitiesGet CapabilitiesRemove Classify ClearBlockingEntity
    ClearCondition ClearEnemyMemory ClearExpression ClearGoal ClearSchedule ConditionName
    Disposition DropWeapon ExitScriptedSequence FearSound FoundEnemySound GetActiveWeapon
    GetActivity GetAimVector GetArrivalActivity GetArrivalDirection GetArrivalDistance
    GetArrivalSequence GetArrivalSpeed GetBestSoundHint GetBlockingEntity GetCurGoalType
    GetCurWaypointPos GetCurrentSchedule GetCurrentWeaponProficiency GetEnemy
    GetEnemyFirstTimeSeen GetEnemyLastKnownPos GetEnemyLastSeenPos GetEnemyLastTimeSeen
    GetExpression GetEyeDirection GetFOV GetGoalPos GetGoalTarget GetHeadDirection GetHullType
    GetIdealActivity GetIdealMoveAcceleration GetIdealMoveSpeed GetIdealSequence GetIdealYaw
    GetKnownEnemies GetKnownEnemyCount GetLastPosition GetLastTimeTookDamageFromEnemy
    GetMaxLookDistance GetMinMoveCheckDist GetMinMoveStopDist GetMoveDelay GetMoveInterval
    GetMoveVelocity GetMovementActivity GetMovementSequence GetNPCState GetNavType
    GetNearestSquadMember GetNextWaypointPos GetPathDistanceToGoal GetPathTimeToGoal GetShootPos
    GetSquad GetStepHeight GetTarget GetTaskStatus GetTimeEnemyLastReacquired GetViewOffset
    GetWeapon GetWeapons Give HasCondition HasEnemyEluded HasEnemyMemory HasObstacles IdleSound
    IgnoreEnemyUntil IsCurWaypointGoal IsCurrentSchedule IsFacingIdealYaw IsGoalActive
    IsInViewCone IsMoveYawLocked IsMoving IsRunningBehavior IsSquadLeader IsUnreachable
    LostEnemySound MaintainActivity MarkEnemyAsEluded MarkTookDamageFromEnemy MoveClimbExec
    MoveClimbStart MoveClimbStop MoveJumpExec MoveJumpStart MoveJumpStop MoveOrder MovePause
    MoveStart MoveStop NavSetGoal NavSetGoalPos NavSetGoalTarget NavSetRandomGoal NavSetWanderGoal
    PickupWeapon PlaySentence RememberUnreachable RemoveIgnoreConditions ResetIdealActivity
    ResetMoveCalc RunEngineTask SelectWeapon SentenceStop SetActivity SetArrivalActivity
    SetArrivalDirection SetArrivalDistance SetArrivalSequence SetArrivalSpeed SetCondition
    SetCurrentWeaponProficiency SetEnemy SetExpression SetFOV SetHullSizeNormal SetHullType
    SetIdealActivity SetIdealSequence SetIdealYaw SetIdealYawAndUpdate SetIgnoreConditions
    SetLastPosition SetMaxLookDistance SetMaxRouteRebuildTime SetMoveDelay SetMoveInterval
    SetMoveVelocity SetMoveYawLocked SetMovementActivity SetMovementSequence SetNPCState
    SetNavType SetSchedule SetSquad SetStepHeight SetTarget SetTaskStatus SetUnforgettable
    SetViewOffset StartEngineTask StopMoving TargetOrder TaskComplete TaskFail UpdateEnemyMemory
    UpdateTurnActivity UpdateYaw UseActBusyBehavior UseAssaultBehavior UseFollowBehavior
    UseFuncTankBehavior UseLeadBehavior UseNoBehavior`,
  "NextBot:": `
    BecomeRagdoll BodyMoveXY ClearLastKnownArea FindSpot FindSpots GetActivity GetFOV
    GetLastKnownArea GetMaxVisionRange GetRangeSquaredTo GetRangeTo GetSolidMask HandleStuck
    IsAbleToSee MoveToPos PlaySequenceAndWait SetFOV SetMaxVisionRange SetSolidMask StartActivity`,
  "PathFollower:": `
    Chase Compute Draw FirstSegment GetAge GetAllSegments GetClosestPosition GetCurrentGoal
    GetCursorData GetCursorPosition GetEnd GetGoalTolerance GetHindrance GetLength
    GetMinLookAheadDistance GetPositionOnPath GetStart Invalidate IsValid LastSegment MoveCursor
    MoveCursorTo MoveCursorToClosestPosition MoveCursorToEnd MoveCursorToStart NextSegment
    PriorSegment ResetAge SetGoalTolerance SetMinLookAheadDistance Update`,
  "PhysCollide:": `
    Destroy IsValid TraceBox`,
  "PhysObj:": `
    AddAngleVelocity AddGameFlag AddVelocity AlignAngles ApplyForceCenter ApplyForceOffset
    ApplyTorqueCenter CalculateForceOffset CalculateVelocityOffset ClearGameFlag
    ComputeShadowControl EnableCollisions EnableDrag EnableGravity EnableMotion GetAABB
    GetAngleVelocity GetAngles GetContents GetDamping GetEnergy GetEntity GetFrictionSnapshot
    GetIndex GetInertia GetInvInertia GetInvMass GetMass GetMassCenter GetMaterial GetMesh
    GetMeshConvexes GetName GetPos GetPositionMatrix GetRotDamping GetShadowAngles GetShadowPos
    GetSpeedDamping GetStress GetSurfaceArea GetVelocity GetVelocityAtPoint GetVolume HasGameFlag
    IsAsleep IsCollisionEnabled IsDragEnabled IsGravityEnabled IsMotionEnabled IsMoveable
    IsPenetrating IsValid LocalToWorld LocalToWorldVector OutputDebugInfo RecheckCollisionFilter
    RotateAroundAxis SetAngleDragCoefficient SetAngleVelocity SetAngleVelocityInstantaneous
    SetAngles SetBuoyancyRatio SetContents SetDamping SetDragCoefficient SetInertia SetMass
    SetMaterial SetPos SetVelocity SetVelocityInstantaneous Sleep UpdateShadow Wake WorldToLocal
    WorldToLocalVector`,
  "Player:": `
    AccountID AddCleanup AddCount AddDeaths AddFrags AddFrozenPhysicsObject AddPlayerOption
    AddVCDSequenceToGestureSlot Alive AllowFlashlight AllowImmediateDecalPainting
    AnimResetGestureSlot AnimRestartGesture AnimRestartMainSequence AnimSetGestureSequence
    AnimSetGestureWeight Armor Ban CanUseFlashlight ChatPrint CheckLimit ConCommand CreateRagdoll
    CrosshairDisable CrosshairEnable Crouching Deaths DebugInfo DetonateTripmines
    DisableWorldClicking DoAnimationEvent DoAttackEvent DoCustomAnimEvent DoReloadEvent
    DoSecondaryAttack DrawViewModel DrawWorldModel DropNamedWeapon DropObject DropWeapon
    EnterVehicle EquipSuit ExitLadder ExitVehicle Flashlight FlashlightIsOn Frags Freeze
    GetActiveWeapon GetActivity GetAimVector GetAllowFullRotation GetAllowWeaponsInVehicle GetAmmo
    GetAmmoCount GetAvoidPlayers GetCanWalk GetCanZoom GetClassID GetCount GetCrouchedWalkSpeed
    GetCurrentCommand GetCurrentViewOffset GetDrivingEntity GetDrivingMode GetDuckSpeed
    GetEntityInUse GetEyeTrace GetEyeTraceNoCursor GetFOV GetFriendStatus GetHands
    GetHoveredWidget GetHull GetHullDuck GetInfo GetInfoNum GetJumpPower GetLadderClimbSpeed
    GetLaggedMovementValue GetMaxArmor GetMaxSpeed GetName GetNoCollideWithTeammates
    GetObserverMode GetObserverTarget GetPData GetPlayerColor GetPlayerInfo
    GetPreferredCarryAngles GetPressedWidget GetPreviousWeapon GetPunchAngle GetRagdollEntity
    GetRenderAngles GetRunSpeed GetShootPos GetSlowWalkSpeed GetStepSize GetSuitPower
    GetTimeoutSeconds GetTool GetUnDuckSpeed GetUseEntity GetUserGroup GetVehicle GetViewEntity
    GetViewModel GetViewOffset GetViewOffsetDucked GetViewPunchAngles GetViewPunchVelocity
    GetVoiceVolumeScale GetWalkSpeed GetWeapon GetWeaponColor GetWeapons Give GiveAmmo GodDisable
    GodEnable HasGodMode HasWeapon IPAddress InVehicle IsAdmin IsBot IsConnected IsDrivingEntity
    IsFrozen IsFullyAuthenticated IsListenServerHost IsMuted IsPlayingTaunt IsSpeaking IsSprinting
    IsSuitEquipped IsSuperAdmin IsTimingOut IsTyping IsUserGroup IsVoiceAudible IsWalking
    IsWorldClicking IsWorldClickingDisabled KeyDown KeyDownLast KeyPressed KeyReleased Kick Kill
    KillSilent LagCompensation LastHitGroup LimitHit LocalEyeAngles Lock MotionSensorPos Name Nick
    OwnerSteamID64 PacketLoss PhysgunUnfreeze PickupObject PickupWeapon Ping PlayStepSound
    PrintMessage RemoveAllAmmo RemoveAllItems RemoveAmmo RemovePData RemoveSuit ResetHull Say
    ScreenFade SelectWeapon SendHint SendLua SetActiveWeapon SetActivity SetAllowFullRotation
    SetAllowWeaponsInVehicle SetAmmo SetArmor SetAvoidPlayers SetCanWalk SetCanZoom SetClassID
    SetCrouchedWalkSpeed SetCurrentViewOffset SetDSP SetDeaths SetDrivingEntity SetDuckSpeed
    SetEyeAngles SetFOV SetFrags SetHands SetHoveredWidget SetHull SetHullDuck SetJumpPower
    SetLadderClimbSpeed SetLaggedMovementValue SetLastHitGroup SetMaxArmor SetMaxSpeed SetMuted
    SetNoCollideWithTeammates SetNoTarget SetObserverMode SetPData SetPlayerColor SetPressedWidget
    SetRenderAngles SetRunSpeed SetSlowWalkSpeed SetStepSize SetSuitPower SetSuppressPickupNotices
    SetTeam SetUnDuckSpeed SetUserGroup SetViewEntity SetViewOffset SetViewOffsetDucked
    SetViewPunchAngles SetViewPunchVelocity SetVoiceVolumeScale SetWalkSpeed SetWeaponColor
    SetupHands ShouldDrawLocalPlayer ShouldDropWeapon ShowProfile SimulateGravGunDrop
    SimulateGravGunPickup Spectate SpectateEntity SprayDecal SprintDisable SprintEnable
    StartSprinting StartWalking SteamID SteamID64 StopSprinting StopWalking StopZooming StripAmmo
    StripWeapon StripWeapons SuppressHint SwitchToDefaultWeapon Team TimeConnected TraceHullAttack
    TranslateWeaponActivity UnLock UnSpectate UnfreezePhysicsObjects UniqueID UniqueIDTable UserID
    ViewPunch ViewPunchReset VoiceVolume`,
  "ProjectedTexture:": `
    GetAngles GetBrightness GetColor GetConstantAttenuation GetEnableShadows GetFarZ
    GetHorizontalFOV GetLightWorld GetLinearAttenuation GetNearZ GetNoCull GetOrthographic GetPos
    GetQuadraticAttenuation GetShadowDepthBias GetShadowFilter GetShadowSlopeScaleDepthBias
    GetTargetEntity GetTexture GetTextureFrame GetVerticalFOV IsValid Remove SetAngles
    SetBrightness SetColor SetConstantAttenuation SetEnableShadows SetFOV SetFarZ SetHorizontalFOV
    SetLightWorld SetLinearAttenuation SetNearZ SetNoCull SetOrthographic SetPos
    SetQuadraticAttenuation SetShadowDepthBias SetShadowFilter SetShadowSlopeScaleDepthBias
    SetTargetEntity SetTexture SetTextureFrame SetVerticalFOV Update`,
  "Schedule:": `
    AddTask AddTaskEx EngTask GetTask Init NumTasks`,
  "Stack:": `
    Pop PopMulti Push Size Top`,
  "SurfaceInfo:": `
    GetMaterial GetVertices IsNoDraw IsSky IsWater`,
  "Task:": `
    Init InitEngine InitFunctionName IsEngineType IsFNameType Run Run_FName Start Start_FName`,
  "VMatrix:": `
    Add GetAngles GetField GetForward GetInverse GetInverseTR GetRight GetScale GetTranslation
    GetTransposed GetUp Identity Invert InvertTR IsIdentity IsRotationMatrix IsZero Mul Rotate
    Scale ScaleTranslation Set SetAngles SetField SetForward SetRight SetScale SetTranslation
    SetUnpacked SetUp Sub ToTable Translate Unpack Zero`,
  "Vector:": `
    Add Angle AngleEx Cross DistToSqr Distance Distance2D Distance2DSqr Div Dot DotProduct
    GetNegated GetNormal GetNormalized IsEqualTol IsZero Length Length2D Length2DSqr LengthSqr Mul
    Negate Normalize Random Rotate Set SetUnpacked Sub ToColor ToScreen ToTable Unpack WithinAABox
    Zero`,
  "Vehicle:": `
    BoostTimeLeft CheckExitPoint EnableEngine GetAmmo GetCameraDistance GetDriver GetHLSpeed
    GetMaxSpeed GetOperatingParams GetPassenger GetPassengerSeatPoint GetRPM GetSpeed GetSteering
    GetSteeringDegrees GetThirdPersonMode GetThrottle GetVehicleClass GetVehicleParams
    GetVehicleViewPosition GetWheel GetWheelBaseHeight GetWheelContactPoint GetWheelCount
    GetWheelTotalHeight HasBoost HasBrakePedal IsBoosting IsEngineEnabled IsEngineStarted
    IsValidVehicle IsVehicleBodyInWater ReleaseHandbrake SetBoost SetCameraDistance SetHandbrake
    SetHasBrakePedal SetMaxReverseThrottle SetMaxThrottle SetSpringLength SetSteering
    SetSteeringDegrees SetThirdPersonMode SetThrottle SetVehicleClass SetVehicleEntryAnim
    SetVehicleParams SetWheelFriction StartEngine`,
  "Weapon:": `
    AllowsAutoSwitchFrom AllowsAutoSwitchTo CallOnClient Clip1 Clip2 DefaultReload GetActivity
    GetDeploySpeed GetHoldType GetMaxClip1 GetMaxClip2 GetNextPrimaryFire GetNextSecondaryFire
    GetPrimaryAmmoType GetPrintName GetSecondaryAmmoType GetSlot GetSlotPos GetWeaponViewModel
    GetWeaponWorldModel GetWeight HasAmmo IsCarriedByLocalPlayer IsScripted IsWeaponVisible
    LastShootTime SendWeaponAnim SetActivity SetClip1 SetClip2 SetDeploySpeed SetHoldType
    SetLastShootTime SetNextPrimaryFire SetNextSecondaryFire`,
  "achievements.": `
    BalloonPopped Count EatBall GetCount GetDesc GetGoal GetName IncBaddies IncBystander
    IncGoodies IsAchieved Remover SpawnMenuOpen SpawnedNPC SpawnedProp SpawnedRagdoll`,
  "ai.": `
    GetNodeCount GetScheduleID GetSquadLeader GetSquadMemberCount GetSquadMembers GetTaskID`,
  "ai_schedule.": `
    New`,
  "ai_task.": `
    New`,
  "baseclass.": `
    Get Set`,
  "bf_read:": `
    ReadAngle ReadBool ReadChar ReadEntity ReadFloat ReadLong ReadShort ReadString ReadVector
    ReadVectorNormal Reset`,
  "bit.": `
    arshift band bnot bor bswap bxor lshift rol ror rshift tobit tohex`,
  "cam.": `
    ApplyShake End End2D End3D End3D2D EndOrthoView GetModelMatrix IgnoreZ PopModelMatrix
    PushModelMatrix Start Start2D Start3D Start3D2D StartOrthoView`,
  "chat.": `
    AddText Close GetChatBoxPos GetChatBoxSize Open PlaySound`,
  "cleanup.": `
    Add CC_AdminCleanup CC_Cleanup GetList GetTable Register ReplaceEntity UpdateUI`,
  "concommand.": `
    Add AutoComplete GetTable Remove Run`,
  "constraint.": `
    AddConstraintTable AddConstraintTableNoDelete AdvBallsocket Axis Ballsocket CanConstrain
    CreateKeyframeRope CreateStaticAnchorPoint Elastic Find FindConstraint FindConstraintEntity
    FindConstraints ForgetConstraints GetAllConstrainedEntities GetTable HasConstraints Hydraulic
    Keepupright Motor Muscle NoCollide Pulley RemoveAll RemoveConstraints Rope Slider Weld Winch`,
  "construct.": `
    Magnet SetPhysProp`,
  "controlpanel.": `
    Clear Get`,
  "cookie.": `
    Delete GetNumber GetString Set`,
  "coroutine.": `
    create isyieldable resume running status wait wrap yield`,
  "cvars.": `
    AddChangeCallback Bool GetConVarCallbacks Number OnConVarChanged RemoveChangeCallback String`,
  "debug.": `
    Trace debug getfenv gethook getinfo getlocal getmetatable getregistry getupvalue setfenv
    sethook setlocal setmetatable setupvalue traceback upvalueid upvaluejoin`,
  "debugoverlay.": `
    Axis Box BoxAngles Cross EntityTextAtPosition Grid Line ScreenText Sphere SweptBox Text
    Triangle`,
  "derma.": `
    Color DefineControl DefineSkin GetControlList GetDefaultSkin GetNamedSkin GetSkinTable
    RefreshSkins SkinChangeIndex SkinHook SkinTexture`,
  "dragndrop.": `
    CallReceiverFunction Clear Drop GetDroppable HandleDroppedInGame HoverThink IsDragging
    StartDragging StopDragging Think UpdateReceiver`,
  "draw.": `
    DrawText GetFontHeight NoTexture RoundedBox RoundedBoxEx SimpleText SimpleTextOutlined Text
    TextShadow TexturedQuad WordBox`,
  "drive.": `
    CalcView CreateMove DestroyMethod End FinishMove GetMethod Move PlayerStartDriving
    PlayerStopDriving Register Start StartMove`,
  "duplicator.": `
    Allow ApplyBoneModifiers ApplyEntityModifiers ClearEntityModifier Copy CopyEntTable CopyEnts
    CreateConstraintFromTable CreateEntityFromTable Disallow DoBoneManipulator DoFlex DoGeneric
    DoGenericPhysics FigureOutRequiredAddons FindEntityClass GenericDuplicatorFunction
    GetAllConstrainedEntitiesAndConstraints IsAllowed Paste RegisterBoneModifier
    RegisterConstraint RegisterEntityClass RegisterEntityModifier RemoveMapCreatedEntities
    SetLocalAng SetLocalPos StoreBoneModifier StoreEntityModifier WorkoutSize`,
  "effects.": `
    BeamRingPoint BubbleTrail Bubbles Create GetList Register`,
  "engine.": `
    AbsoluteFrameTime ActiveGamemode CloseServer GetAddons GetDemoPlaybackStartTick
    GetDemoPlaybackTick GetDemoPlaybackTimeScale GetDemoPlaybackTotalTicks GetGamemodes GetGames
    GetUserContent IsPlayingDemo IsRecordingDemo LightStyle OpenDupe ServerFrameTime TickCount
    TickInterval VideoSettings WriteDupe WriteSave`,
  "ents.": `
    Create CreateClientProp CreateClientRope CreateClientside FindAlongRay FindByClass
    FindByClassAndParent FindByModel FindByName FindInBox FindInCone FindInPVS FindInSphere
    FireTargets GetAll GetByIndex GetCount GetEdictCount GetMapCreatedEntity Iterator`,
  "file.": `
    Append AsyncRead CreateDir Delete Exists Find IsDir Open Read Rename Size Time Write`,
  "frame_blend.": `
    AddFrame BlendFrame CompleteFrame DrawPreview IsActive IsLastFrame RenderableFrames
    ShouldSkipFrame`,
  "game.": `
    AddAmmoType AddDecal AddParticles BuildAmmoTypes CleanUpMap ConsoleCommand GetAmmoDamageType
    GetAmmoData GetAmmoForce GetAmmoID GetAmmoMax GetAmmoNPCDamage GetAmmoName GetAmmoPlayerDamage
    GetAmmoTypes GetGlobalCounter GetGlobalState GetIPAddress GetMap GetMapNext GetMapVersion
    GetSkillLevel GetTimeScale GetWorld IsDedicated KickID LoadNextMap MapLoadType MaxPlayers
    MountGMA RemoveRagdolls SetGlobalCounter SetGlobalState SetSkillLevel SetTimeScale
    SinglePlayer StartSpot`,
  "gameevent.": `
    Listen`,
  "gamemode.": `
    Call Get Register`,
  "gmod.": `
    GetGamemode`,
  "gmsave.": `
    LoadMap PlayerLoad PlayerSave SaveMap ShouldSaveEntity`,
  "gui.": `
    ActivateGameUI AddCaption EnableScreenClicker HideGameUI InternalCursorMoved
    InternalKeyCodePressed InternalKeyCodeReleased InternalKeyCodeTyped InternalKeyTyped
    InternalMouseDoublePressed InternalMousePressed InternalMouseReleased InternalMouseWheeled
    IsConsoleVisible IsGameUIVisible MousePos MouseX MouseY OpenURL ScreenToVector SetMousePos`,
  "halo.": `
    Add Render RenderedEntity`,
  "hammer.": `
    SendCommand`,
  "hook.": `
    Add Call GetTable Remove Run`,
  "http.": `
    Fetch Post`,
  "input.": `
    CheckKeyTrapping GetAnalogValue GetCursorPos GetKeyCode GetKeyName IsButtonDown IsControlDown
    IsKeyDown IsKeyTrapping IsMouseDown IsShiftDown LookupBinding LookupKeyBinding SelectWeapon
    SetCursorPos StartKeyTrapping TranslateAlias WasKeyPressed WasKeyReleased WasKeyTyped
    WasMouseDoublePressed WasMousePressed WasMouseReleased`,
  "jit.": `
    attach flush off on status`,
  "jit.opt.": `
    start`,
  "jit.util.": `
    funcbc funcinfo funck funcuvname ircalladdr traceexitstub traceinfo traceir tracek tracemc
    tracesnap`,
  "killicon.": `
    Add AddAlias AddFont AddTexCoord Draw Exists GetSize Render`,
  "language.": `
    Add GetPhrase`,
  "list.": `
    Add Contains Get GetEntry GetForEdit GetTable HasEntry RemoveEntry Set`,
  "markup.": `
    Color Escape Parse`,
  "math.": `
    AngleDifference Approach ApproachAngle BSplinePoint BinToInt CHSpline Clamp CubicBezier Dist
    Distance DistanceSqr EaseInOut Factorial IntToBin IsNearlyEqual NormalizeAngle QuadraticBezier
    Rand Remap Round SnapTo TimeFraction Truncate abs acos asin atan atan2 calcBSplineN ceil cos
    cosh deg exp floor fmod frexp ldexp log log10 max min mod modf pow rad random randomseed sin
    sinh sqrt tan tanh`,
  "math.ease.": `
    InBack InBounce InCirc InCubic InElastic InExpo InOutBack InOutBounce InOutCirc InOutCubic
    InOutElastic InOutExpo InOutQuad InOutQuart InOutQuint InOutSine InQuad InQuart InQuint InSine
    OutBack OutBounce OutCirc OutCubic OutElastic OutExpo OutQuad OutQuart OutQuint OutSine`,
  "matproxy.": `
    Add Call Init ShouldOverrideProxy`,
  "menu.": `
    RecordFrame`,
  "menubar.": `
    Init IsParent ParentTo`,
  "mesh.": `
    AdvanceVertex Begin Color End Normal Position Quad QuadEasy Specular TangentS TangentT
    TexCoord UserData VertexCount`,
  "motionsensor.": `
    BuildSkeleton ChooseBuilderFromEntity GetColourMaterial GetSkeleton IsActive IsAvailable
    ProcessAngle ProcessAnglesTable ProcessPositionTable Start Stop`,
  "navmesh.": `
    AddWalkableSeed BeginGeneration ClearWalkableSeeds CreateNavArea CreateNavLadder Find
    FindInBox GetAllNavAreas GetBlockedAreas GetEditCursorPosition GetGroundHeight GetMarkedArea
    GetMarkedLadder GetNavArea GetNavAreaByID GetNavAreaCount GetNavLadderByID GetNearestNavArea
    GetPlayerSpawnName IsGenerating IsLoaded Load Reset Save SetMarkedArea SetMarkedLadder
    SetPlayerSpawnName`,
  "net.": `
    Abort Broadcast BytesLeft BytesWritten Incoming ReadAngle ReadBit ReadBool ReadColor ReadData
    ReadDouble ReadEntity ReadFloat ReadHeader ReadInt ReadMatrix ReadNormal ReadPlayer ReadString
    ReadTable ReadType ReadUInt ReadUInt64 ReadVector Receive Send SendOmit SendPAS SendPVS
    SendToServer Start WriteAngle WriteBit WriteBool WriteColor WriteData WriteDouble WriteEntity
    WriteFloat WriteInt WriteMatrix WriteNormal WritePlayer WriteString WriteTable WriteType
    WriteUInt WriteUInt64 WriteVector`,
  "notification.": `
    AddLegacy AddProgress Kill`,
  "numpad.": `
    Activate Deactivate FromButton OnDown OnUp Register Remove Toggle`,
  "os.": `
    clock date difftime time`,
  "package.": `
    seeall`,
  "permissions.": `
    AskToConnect EnableVoiceChat IsGranted`,
  "physenv.": `
    AddSurfaceData GetAirDensity GetGravity GetLastSimulationTime GetPerformanceSettings
    GetPhysicsPaused SetAirDensity SetGravity SetPerformanceSettings SetPhysicsPaused`,
  "player.": `
    CreateNextBot GetAll GetBots GetByAccountID GetByID GetBySteamID GetBySteamID64 GetByUniqueID
    GetCount GetCountConnecting GetHumans Iterator`,
  "player_manager.": `
    AddValidHands AddValidModel AllValidModels ClearPlayerClass GetPlayerClass GetPlayerClassTable
    GetPlayerClasses OnPlayerSpawn RegisterClass RunClass SetPlayerClass TranslatePlayerHands
    TranslatePlayerModel TranslateToPlayerModelName`,
  "presets.": `
    Add BadNameAlert Exists GetTable OverwritePresetPrompt Remove Rename`,
  "properties.": `
    Add CanBeTargeted GetHovered OnScreenClick OpenEntityMenu Remove`,
  "render.": `
    AddBeam BlurRenderTarget BrushMaterialOverride Capture CapturePixels Clear
    ClearBuffersObeyStencil ClearDepth ClearRenderTarget ClearStencil ClearStencilBufferRectangle
    ComputeDynamicLighting ComputeLighting ComputePixelDiameterOfSphere CopyRenderTargetToTexture
    CopyTexture CullMode DepthRange DrawBeam DrawBox DrawLine DrawQuad DrawQuadEasy DrawScreenQuad
    DrawScreenQuadEx DrawSphere DrawSprite DrawTextureToScreen DrawTextureToScreenRect
    DrawWireframeBox DrawWireframeSphere EnableClipping EndBeam FogColor FogEnd FogMaxDensity
    FogMode FogStart GetAmbientLightColor GetBlend GetBloomTex0 GetBloomTex1 GetColorModulation
    GetDXLevel GetFogColor GetFogDistances GetFogMode GetFullScreenDepthTexture GetHDREnabled
    GetLightColor GetMoBlurTex0 GetMoBlurTex1 GetMorphTex0 GetMorphTex1 GetPowerOfTwoTexture
    GetRefractTexture GetRenderTarget GetResolvedFullFrameDepth GetScreenEffectTexture
    GetSmallTex0 GetSmallTex1 GetSuperFPTex GetSuperFPTex2 GetSurfaceColor
    GetToneMappingScaleLinear GetViewSetup MaterialOverride MaterialOverrideByIndex
    MaxTextureHeight MaxTextureWidth Model ModelMaterialOverride OverrideAlphaWriteEnable
    OverrideBlend OverrideBlendFunc OverrideColorWriteEnable OverrideDepthEnable
    PerformFullScreenStencilOperation PopCustomClipPlane PopFilterMag PopFilterMin
    PopFlashlightMode PopRenderTarget PushCustomClipPlane PushFilterMag PushFilterMin
    PushFlashlightMode PushRenderTarget ReadPixel RedownloadAllLightmaps RenderFlashlights
    RenderHUD RenderView ResetModelLighting ResetToneMappingScale SetAmbientLight SetBlend
    SetColorMaterial SetColorMaterialIgnoreZ SetColorModulation SetFogZ SetGoalToneMappingScale
    SetLightingMode SetLightingOrigin SetLightmapTexture SetLocalModelLights SetMaterial
    SetModelLighting SetRenderTarget SetRenderTargetEx SetScissorRect SetShadowColor
    SetShadowDirection SetShadowDistance SetShadowsDisabled SetStencilCompareFunction
    SetStencilEnable SetStencilFailOperation SetStencilPassOperation SetStencilReferenceValue
    SetStencilTestMask SetStencilWriteMask SetStencilZFailOperation SetToneMappingScaleLinear
    SetViewPort SetWriteDepthToDestAlpha Spin StartBeam SupportsHDR SupportsPixelShaders_1_4
    SupportsPixelShaders_2_0 SupportsVertexShaders_2_0 SuppressEngineLighting TurnOnToneMapping
    UpdateFullScreenDepthTexture UpdatePowerOfTwoTexture UpdateRefractTexture
    UpdateScreenEffectTexture WorldMaterialOverride`,
  "resource.": `
    AddFile AddSingleFile AddWorkshop`,
  "saverestore.": `
    AddRestoreHook AddSaveHook LoadEntity LoadGlobal PreRestore PreSave ReadTable ReadVar
    SaveEntity SaveGlobal WritableKeysInTable WriteTable WriteVar`,
  "scripted_ents.": `
    Alias Get GetList GetMember GetSpawnable GetStored GetType IsBasedOn OnLoaded Register`,
  "search.": `
    AddProvider GetResults`,
  "sound.": `
    Add AddSoundOverrides EmitHint Generate GetLoudestSoundHint GetProperties GetTable Play
    PlayFile PlayURL SetActorGender`,
  "spawnmenu.": `
    ActivateTool ActivateToolPanel ActiveControlPanel AddContentType AddCreationTab
    AddPropCategory AddToolCategory AddToolMenuOption AddToolTab ClearToolMenus CreateContentIcon
    DoSaveToTextFiles GetContentType GetCreationTabs GetCustomPropTable GetPropTable GetToolMenu
    GetTools PopulateFromEngineTextFiles PopulateFromTextFiles SaveToTextFiles
    SetActiveControlPanel SwitchCreationTab SwitchToolTab`,
  "sql.": `
    Begin Commit IndexExists LastError Query QueryRow QueryTyped QueryValue SQLStr TableExists`,
  "steamworks.": `
    Download DownloadUGC FileInfo GetList GetPlayerName IsSubscribed OpenWorkshop
    RequestPlayerInfo ShouldMountAddon ViewFile VoteInfo`,
  "string.": `
    CardinalToOrdinal Comma EndsWith Explode FormattedTime FromColor GetChar
    GetExtensionFromFilename GetFileFromFilename GetPathFromFilename Implode Interpolate
    JavascriptSafe Left NiceName NiceSize NiceTime PatternSafe Replace Right SetChar Split
    StartWith StartsWith StripExtension ToColor ToMinutesSeconds ToMinutesSecondsMilliseconds
    ToTable Trim TrimLeft TrimRight byte char dump find format gfind gmatch gsub len lower match
    rep reverse sub upper`,
  "surface.": `
    CreateFont DisableClipping DrawCircle DrawLine DrawOutlinedRect DrawPoly DrawRect DrawText
    DrawTexturedRect DrawTexturedRectRotated DrawTexturedRectUV GetAlphaMultiplier GetDrawColor
    GetHUDTexture GetPanelPaintState GetTextColor GetTextPos GetTextSize GetTextureID
    GetTextureNameByID GetTextureSize PlaySound ScreenHeight ScreenWidth SetAlphaMultiplier
    SetDrawColor SetFont SetMaterial SetTextColor SetTextPos SetTexture`,
  "system.": `
    AppTime BatteryPower FlashWindow GetCountry HasFocus IsLinux IsOSX IsWindowed IsWindows
    SteamTime UpTime`,
  "table.": `
    Add ClearKeys CollapseKeyValue Copy CopyFromTo Count DeSanitise Empty FindNext FindPrev Flip
    ForceInsert GetFirstKey GetFirstValue GetKeys GetLastKey GetLastValue GetWinningKey HasValue
    Inherit IsEmpty IsSequential KeyFromValue KeysFromValue LowerKeyNames MemberValuesFromKey
    Merge Pack Random RemoveByValue Reverse Sanitise Shuffle SortByKey SortByMember SortDesc
    ToString concat foreach foreachi getn insert maxn move remove sort`,
  "team.": `
    AddScore BestAutoJoinTeam GetAllTeams GetClass GetColor GetName GetPlayers GetScore
    GetSpawnPoint GetSpawnPoints Joinable NumPlayers SetClass SetColor SetScore SetSpawnPoint
    SetUp TotalDeaths TotalFrags Valid`,
  "timer.": `
    Adjust Check Create Destroy Exists Pause Remove RepsLeft Simple Start Stop TimeLeft Toggle
    UnPause`,
  "umsg.": `
    Angle Bool Char End Entity Float Long PoolString Short Start String Vector VectorNormal`,
  "undo.": `
    AddEntity AddFunction Create Do_Undo Finish GetTable MakeUIDirty ReplaceEntity
    SetCustomUndoText SetPlayer SetupUI`,
  "usermessage.": `
    GetTable Hook IncomingMessage`,
  "utf8.": `
    GetChar char codepoint codes force len offset sub`,
  "util.": `
    AddNetworkString AimVector Base64Decode Base64Encode BlastDamage BlastDamageInfo CRC Compress
    DateStamp Decal DecalEx DecalMaterial Decompress DistanceToLine Effect FilterText
    GetActivityIDByName GetActivityNameByID GetAnimEventIDByName GetAnimEventNameByID GetModelInfo
    GetModelMeshes GetPData GetPixelVisibleHandle GetPlayerTrace GetSunInfo GetSurfaceData
    GetSurfaceIndex GetSurfacePropName GetUserGroups IntersectRayWithOBB IntersectRayWithPlane
    IntersectRayWithSphere IsBinaryModuleInstalled IsBoxIntersectingSphere IsInWorld IsModelLoaded
    IsOBBIntersectingOBB IsPointInCone IsRayIntersectingRay IsSkyboxVisibleFromPoint
    IsSphereIntersectingCone IsSphereIntersectingSphere IsValidModel IsValidPhysicsObject
    IsValidProp IsValidRagdoll JSONToTable KeyValuesToTable KeyValuesToTablePreserveOrder
    LocalToWorld MD5 NetworkIDToString NetworkStringToID NiceFloat ParticleTracer ParticleTracerEx
    PixelVisible PointContents PrecacheModel PrecacheSound QuickTrace RemoveDecalsAt RemovePData
    SHA1 SHA256 ScreenShake SetPData SharedRandom SpriteTrail Stack SteamIDFrom64 SteamIDTo64
    StringToType TableToJSON TableToKeyValues Timer TimerCycle TraceEntity TraceEntityHull
    TraceHull TraceLine TypeToString tobool`,
  "util.worldpicker.": `
    Active Finish Start`,
  "vgui.": `
    Create CreateFromTable CreateX CursorVisible Exists FocusedHasParent GetAll GetControlTable
    GetHoveredPanel GetKeyboardFocus GetWorldPanel IsHoveringWorld Register RegisterFile
    RegisterTable`,
  "video.": `
    Record`,
  "weapons.": `
    Get GetList GetStored IsBasedOn OnLoaded Register`,
  "widgets.": `
    PlayerTick RenderMe`,
};

/** The methods above that Derma panels have too. */
export const PANEL_METHODS: string = `
  Add Close Copy Distance DrawModel GetAnimTime GetBottom GetChildren GetColor GetEntity GetFOV
  GetFileName GetFloat GetHue GetID GetInt GetMaterial GetMax GetMaxWidth GetMin GetModel
  GetName GetParent GetPos GetRight GetSizeX GetSizeY GetSkin GetTable GetTop GetVector Init
  IsMarkedForDeletion IsValid IsVisible Remove Reset Set SetAnimTime SetColor SetContents
  SetEntity SetFOV SetHue SetMaterial SetModel SetModelName SetName SetParent SetPos SetRight
  SetSkin SetUp SetVector Stop ToTable Update`;

/** The enumerations, but for those of animation and navigation. */
export const GAME_CONSTANTS: string = `
  AIMR_BLOCKED_ENTITY AIMR_BLOCKED_NPC AIMR_BLOCKED_WORLD AIMR_CHANGE_TYPE AIMR_ILLEGAL AIMR_OK
  ALL_VISIBLE_CONTENTS ANALOG_JOY_R ANALOG_JOY_U ANALOG_JOY_V ANALOG_JOY_X ANALOG_JOY_Y
  ANALOG_JOY_Z ANALOG_MOUSE_WHEEL ANALOG_MOUSE_X ANALOG_MOUSE_Y BLENDFUNC_ADD BLENDFUNC_MAX
  BLENDFUNC_MIN BLENDFUNC_REVERSE_SUBTRACT BLENDFUNC_SUBTRACT BLEND_DST_ALPHA BLEND_DST_COLOR
  BLEND_ONE BLEND_ONE_MINUS_DST_ALPHA BLEND_ONE_MINUS_DST_COLOR BLEND_ONE_MINUS_SRC_ALPHA
  BLEND_ONE_MINUS_SRC_COLOR BLEND_SRC_ALPHA BLEND_SRC_ALPHA_SATURATE BLEND_SRC_COLOR BLEND_ZERO
  BLOOD_COLOR_ANTLION BLOOD_COLOR_ANTLION_WORKER BLOOD_COLOR_GREEN BLOOD_COLOR_MECH
  BLOOD_COLOR_RED BLOOD_COLOR_YELLOW BLOOD_COLOR_ZOMBIE BONE_ALWAYS_PROCEDURAL
  BONE_CALCULATE_MASK BONE_PHYSICALLY_SIMULATED BONE_PHYSICS_PROCEDURAL
  BONE_SCREEN_ALIGN_CYLINDER BONE_SCREEN_ALIGN_SPHERE BONE_USED_BY_ANYTHING
  BONE_USED_BY_ATTACHMENT BONE_USED_BY_BONE_MERGE BONE_USED_BY_HITBOX BONE_USED_BY_VERTEX_LOD0
  BONE_USED_BY_VERTEX_LOD1 BONE_USED_BY_VERTEX_LOD2 BONE_USED_BY_VERTEX_LOD3
  BONE_USED_BY_VERTEX_LOD4 BONE_USED_BY_VERTEX_LOD5 BONE_USED_BY_VERTEX_LOD6
  BONE_USED_BY_VERTEX_LOD7 BONE_USED_BY_VERTEX_MASK BONE_USED_MASK BOUNDS_COLLISION
  BOUNDS_HITBOXES BOX_BACK BOX_BOTTOM BOX_FRONT BOX_LEFT BOX_RIGHT BOX_TOP BUTTON_CODE_COUNT
  BUTTON_CODE_INVALID BUTTON_CODE_LAST BUTTON_CODE_NONE CAP_AIM_GUN CAP_ANIMATEDFACE
  CAP_AUTO_DOORS CAP_DUCK CAP_FRIENDLY_DMG_IMMUNE CAP_INNATE_MELEE_ATTACK1
  CAP_INNATE_MELEE_ATTACK2 CAP_INNATE_RANGE_ATTACK1 CAP_INNATE_RANGE_ATTACK2 CAP_MOVE_CLIMB
  CAP_MOVE_CRAWL CAP_MOVE_FLY CAP_MOVE_GROUND CAP_MOVE_JUMP CAP_MOVE_SHOOT CAP_MOVE_SWIM
  CAP_NO_HIT_PLAYER CAP_NO_HIT_SQUADMATES CAP_OPEN_DOORS CAP_SIMPLE_RADIUS_DAMAGE
  CAP_SKIP_NAV_GROUND_CHECK CAP_SQUAD CAP_TURN_HEAD CAP_USE CAP_USE_SHOT_REGULATOR
  CAP_USE_WEAPONS CAP_WEAPON_MELEE_ATTACK1 CAP_WEAPON_MELEE_ATTACK2 CAP_WEAPON_RANGE_ATTACK1
  CAP_WEAPON_RANGE_ATTACK2 CHAN_AUTO CHAN_BODY CHAN_ITEM CHAN_REPLACE CHAN_STATIC CHAN_STREAM
  CHAN_USER_BASE CHAN_VOICE CHAN_VOICE2 CHAN_VOICE_BASE CHAN_WEAPON CLASS_ALIEN_BIOWEAPON
  CLASS_ALIEN_MILITARY CLASS_ALIEN_MONSTER CLASS_ALIEN_PREDATOR CLASS_ALIEN_PREY CLASS_ANTLION
  CLASS_BARNACLE CLASS_BULLSEYE CLASS_CITIZEN_PASSIVE CLASS_CITIZEN_REBEL CLASS_COMBINE
  CLASS_COMBINE_GUNSHIP CLASS_COMBINE_HUNTER CLASS_CONSCRIPT CLASS_EARTH_FAUNA CLASS_FLARE
  CLASS_HACKED_ROLLERMINE CLASS_HEADCRAB CLASS_HUMAN_MILITARY CLASS_HUMAN_PASSIVE CLASS_INSECT
  CLASS_MACHINE CLASS_MANHACK CLASS_METROPOLICE CLASS_MILITARY CLASS_MISSILE CLASS_NONE
  CLASS_PLAYER CLASS_PLAYER_ALLY CLASS_PLAYER_ALLY_VITAL CLASS_PLAYER_BIOWEAPON
  CLASS_PORTAL_TURRET CLASS_PROTOSNIPER CLASS_SCANNER CLASS_STALKER CLASS_VORTIGAUNT
  CLASS_ZOMBIE COLLISION_GROUP_BREAKABLE_GLASS COLLISION_GROUP_DEBRIS
  COLLISION_GROUP_DEBRIS_TRIGGER COLLISION_GROUP_DISSOLVING COLLISION_GROUP_DOOR_BLOCKER
  COLLISION_GROUP_INTERACTIVE COLLISION_GROUP_INTERACTIVE_DEBRIS COLLISION_GROUP_IN_VEHICLE
  COLLISION_GROUP_NONE COLLISION_GROUP_NPC COLLISION_GROUP_NPC_ACTOR
  COLLISION_GROUP_NPC_SCRIPTED COLLISION_GROUP_PASSABLE_DOOR COLLISION_GROUP_PLAYER
  COLLISION_GROUP_PLAYER_MOVEMENT COLLISION_GROUP_PROJECTILE COLLISION_GROUP_PUSHAWAY
  COLLISION_GROUP_VEHICLE COLLISION_GROUP_VEHICLE_CLIP COLLISION_GROUP_WEAPON
  COLLISION_GROUP_WORLD CONTENTS_AREAPORTAL CONTENTS_AUX CONTENTS_BLOCKLOS CONTENTS_CURRENT_0
  CONTENTS_CURRENT_180 CONTENTS_CURRENT_270 CONTENTS_CURRENT_90 CONTENTS_CURRENT_DOWN
  CONTENTS_CURRENT_UP CONTENTS_DEBRIS CONTENTS_DETAIL CONTENTS_EMPTY CONTENTS_GRATE
  CONTENTS_HITBOX CONTENTS_IGNORE_NODRAW_OPAQUE CONTENTS_LADDER CONTENTS_MONSTER
  CONTENTS_MONSTERCLIP CONTENTS_MOVEABLE CONTENTS_OPAQUE CONTENTS_ORIGIN CONTENTS_PLAYERCLIP
  CONTENTS_SLIME CONTENTS_SOLID CONTENTS_TEAM1 CONTENTS_TEAM2 CONTENTS_TEAM3 CONTENTS_TEAM4
  CONTENTS_TESTFOGVOLUME CONTENTS_TRANSLUCENT CONTENTS_WATER CONTENTS_WINDOW CONTINUOUS_USE
  CREATERENDERTARGETFLAGS_AUTOMIPMAP CREATERENDERTARGETFLAGS_HDR
  CREATERENDERTARGETFLAGS_UNFILTERABLE_OK CT_DEFAULT CT_DOWNTRODDEN CT_REBEL CT_REFUGEE
  CT_UNIQUE DEATH_NOTICE_FRIENDLY_ATTACKER DEATH_NOTICE_FRIENDLY_VICTIM DIRECTIONAL_USE
  DISPSURF_BUILDABLE DISPSURF_SURFACE DISPSURF_SURFPROP1 DISPSURF_SURFPROP2 DISPSURF_WALKABLE
  DMG_ACID DMG_AIRBOAT DMG_ALWAYSGIB DMG_BLAST DMG_BLAST_SURFACE DMG_BUCKSHOT DMG_BULLET
  DMG_BURN DMG_CLUB DMG_CRUSH DMG_DIRECT DMG_DISSOLVE DMG_DROWN DMG_DROWNRECOVER DMG_ENERGYBEAM
  DMG_FALL DMG_GENERIC DMG_MISSILEDEFENSE DMG_NERVEGAS DMG_NEVERGIB DMG_PARALYZE DMG_PHYSGUN
  DMG_PLASMA DMG_POISON DMG_PREVENT_PHYSICS_FORCE DMG_RADIATION DMG_REMOVENORAGDOLL DMG_SHOCK
  DMG_SLASH DMG_SLOWBURN DMG_SNIPER DMG_SONIC DMG_VEHICLE DOF_OFFSET DOF_SPACING DONT_BLEED D_ER
  D_FR D_HT D_LI D_NU EFL_BOT_FROZEN EFL_CHECK_UNTOUCH EFL_DIRTY_ABSANGVELOCITY
  EFL_DIRTY_ABSTRANSFORM EFL_DIRTY_ABSVELOCITY EFL_DIRTY_SHADOWUPDATE
  EFL_DIRTY_SPATIAL_PARTITION EFL_DIRTY_SURROUNDING_COLLISION_BOUNDS EFL_DONTBLOCKLOS
  EFL_DONTWALKON EFL_DORMANT EFL_FORCE_CHECK_TRANSMIT EFL_HAS_PLAYER_CHILD EFL_IN_SKYBOX
  EFL_IS_BEING_LIFTED_BY_BARNACLE EFL_KEEP_ON_RECREATE_ENTITIES EFL_KILLME EFL_NOCLIP_ACTIVE
  EFL_NOTIFY EFL_NO_AUTO_EDICT_ATTACH EFL_NO_DAMAGE_FORCES EFL_NO_DISSOLVE
  EFL_NO_GAME_PHYSICS_SIMULATION EFL_NO_MEGAPHYSCANNON_RAGDOLL EFL_NO_PHYSCANNON_INTERACTION
  EFL_NO_ROTORWASH_PUSH EFL_NO_THINK_FUNCTION EFL_NO_WATER_VELOCITY_CHANGE EFL_SERVER_ONLY
  EFL_SETTING_UP_BONES EFL_TOUCHING_FLUID EFL_USE_PARTITION_WHEN_NOT_SOLID EF_BONEMERGE
  EF_BONEMERGE_FASTCULL EF_BRIGHTLIGHT EF_DIMLIGHT EF_FOLLOWBONE EF_ITEM_BLINK EF_NODRAW
  EF_NOFLASHLIGHT EF_NOINTERP EF_NORECEIVESHADOW EF_NOSHADOW EF_PARENT_ANIMATES FCVAR_ARCHIVE
  FCVAR_ARCHIVE_XBOX FCVAR_CHEAT FCVAR_CLIENTCMD_CAN_EXECUTE FCVAR_CLIENTDLL FCVAR_DEMO
  FCVAR_DONTRECORD FCVAR_GAMEDLL FCVAR_LUA_CLIENT FCVAR_LUA_SERVER FCVAR_NEVER_AS_STRING
  FCVAR_NONE FCVAR_NOTIFY FCVAR_NOT_CONNECTED FCVAR_PRINTABLEONLY FCVAR_PROTECTED
  FCVAR_REPLICATED FCVAR_SERVER_CANNOT_QUERY FCVAR_SERVER_CAN_EXECUTE FCVAR_SPONLY
  FCVAR_UNLOGGED FCVAR_UNREGISTERED FCVAR_USERINFO FFT_1024 FFT_16384 FFT_2048 FFT_256 FFT_32768
  FFT_4096 FFT_512 FFT_8192 FL_AIMTARGET FL_ANIMDUCKING FL_ATCONTROLS FL_BASEVELOCITY FL_CLIENT
  FL_CONVEYOR FL_DISSOLVING FL_DONTTOUCH FL_DUCKING FL_FAKECLIENT FL_FLY FL_FROZEN FL_GODMODE
  FL_GRAPHED FL_GRENADE FL_INRAIN FL_INWATER FL_KILLME FL_NOTARGET FL_NPC FL_OBJECT FL_ONFIRE
  FL_ONGROUND FL_ONTRAIN FL_PARTIALGROUND FL_STATICPROP FL_STEPMOVEMENT FL_SWIM FL_TRANSRAGDOLL
  FL_UNBLOCKABLE_BY_PLAYER FL_WATERJUMP FL_WORLDBRUSH FORCE_ANGLE FORCE_BOOL FORCE_COLOR
  FORCE_NUMBER FORCE_STRING FORCE_VECTOR FSASYNC_ERR_ALIGNMENT FSASYNC_ERR_FAILURE
  FSASYNC_ERR_FILEOPEN FSASYNC_ERR_NOMEMORY FSASYNC_ERR_NOT_MINE FSASYNC_ERR_READING
  FSASYNC_ERR_RETRY_LATER FSASYNC_ERR_UNKNOWNID FSASYNC_OK FSASYNC_STATUS_ABORTED
  FSASYNC_STATUS_INPROGRESS FSASYNC_STATUS_PENDING FSASYNC_STATUS_UNSERVICED
  FSOLID_CUSTOMBOXTEST FSOLID_CUSTOMRAYTEST FSOLID_FORCE_WORLD_ALIGNED FSOLID_MAX_BITS
  FSOLID_NOT_SOLID FSOLID_NOT_STANDABLE FSOLID_ROOT_PARENT_ALIGNED FSOLID_TRIGGER
  FSOLID_TRIGGER_TOUCH_DEBRIS FSOLID_USE_TRIGGER_BOUNDS FSOLID_VOLUME_CONTENTS
  FVPHYSICS_CONSTRAINT_STATIC FVPHYSICS_DMG_DISSOLVE FVPHYSICS_DMG_SLICE FVPHYSICS_HEAVY_OBJECT
  FVPHYSICS_MULTIOBJECT_ENTITY FVPHYSICS_NO_IMPACT_DMG FVPHYSICS_NO_NPC_IMPACT_DMG
  FVPHYSICS_NO_PLAYER_PICKUP FVPHYSICS_NO_SELF_COLLISIONS FVPHYSICS_PART_OF_RAGDOLL
  FVPHYSICS_PENETRATING FVPHYSICS_PLAYER_HELD FVPHYSICS_WAS_THROWN
  GESTURE_SLOT_ATTACK_AND_RELOAD GESTURE_SLOT_CUSTOM GESTURE_SLOT_FLINCH GESTURE_SLOT_GRENADE
  GESTURE_SLOT_JUMP GESTURE_SLOT_SWIM GESTURE_SLOT_VCD GLOBAL_DEAD GLOBAL_OFF GLOBAL_ON
  GMOD_CHANNEL_PAUSED GMOD_CHANNEL_PLAYING GMOD_CHANNEL_STALLED GMOD_CHANNEL_STOPPED
  HITGROUP_CHEST HITGROUP_GEAR HITGROUP_GENERIC HITGROUP_HEAD HITGROUP_LEFTARM HITGROUP_LEFTLEG
  HITGROUP_RIGHTARM HITGROUP_RIGHTLEG HITGROUP_STOMACH HUD_PRINTCENTER HUD_PRINTCONSOLE
  HUD_PRINTNOTIFY HUD_PRINTTALK HULL_HUMAN HULL_LARGE HULL_LARGE_CENTERED HULL_MEDIUM
  HULL_MEDIUM_TALL HULL_SMALL_CENTERED HULL_TINY HULL_TINY_CENTERED HULL_WIDE_HUMAN
  HULL_WIDE_SHORT IN_ALT1 IN_ALT2 IN_ATTACK IN_ATTACK2 IN_BACK IN_BULLRUSH IN_CANCEL IN_DUCK
  IN_FORWARD IN_GRENADE1 IN_GRENADE2 IN_JUMP IN_LEFT IN_MOVELEFT IN_MOVERIGHT IN_RELOAD IN_RIGHT
  IN_RUN IN_SCORE IN_SPEED IN_USE IN_WALK IN_WEAPON1 IN_WEAPON2 IN_ZOOM JOYSTICK_FIRST
  JOYSTICK_FIRST_AXIS_BUTTON JOYSTICK_FIRST_BUTTON JOYSTICK_FIRST_POV_BUTTON JOYSTICK_LAST
  JOYSTICK_LAST_AXIS_BUTTON JOYSTICK_LAST_BUTTON JOYSTICK_LAST_POV_BUTTON KEY_0 KEY_1 KEY_2
  KEY_3 KEY_4 KEY_5 KEY_6 KEY_7 KEY_8 KEY_9 KEY_A KEY_APOSTROPHE KEY_APP KEY_B KEY_BACKQUOTE
  KEY_BACKSLASH KEY_BACKSPACE KEY_BREAK KEY_C KEY_CAPSLOCK KEY_CAPSLOCKTOGGLE KEY_COMMA
  KEY_COUNT KEY_D KEY_DELETE KEY_DOWN KEY_E KEY_END KEY_ENTER KEY_EQUAL KEY_ESCAPE KEY_F KEY_F1
  KEY_F10 KEY_F11 KEY_F12 KEY_F2 KEY_F3 KEY_F4 KEY_F5 KEY_F6 KEY_F7 KEY_F8 KEY_F9 KEY_FIRST
  KEY_G KEY_H KEY_HOME KEY_I KEY_INSERT KEY_J KEY_K KEY_L KEY_LALT KEY_LAST KEY_LBRACKET
  KEY_LCONTROL KEY_LEFT KEY_LSHIFT KEY_LWIN KEY_M KEY_MINUS KEY_N KEY_NONE KEY_NUMLOCK
  KEY_NUMLOCKTOGGLE KEY_O KEY_P KEY_PAD_0 KEY_PAD_1 KEY_PAD_2 KEY_PAD_3 KEY_PAD_4 KEY_PAD_5
  KEY_PAD_6 KEY_PAD_7 KEY_PAD_8 KEY_PAD_9 KEY_PAD_DECIMAL KEY_PAD_DIVIDE KEY_PAD_ENTER
  KEY_PAD_MINUS KEY_PAD_MULTIPLY KEY_PAD_PLUS KEY_PAGEDOWN KEY_PAGEUP KEY_PERIOD KEY_Q KEY_R
  KEY_RALT KEY_RBRACKET KEY_RCONTROL KEY_RIGHT KEY_RSHIFT KEY_RWIN KEY_S KEY_SCROLLLOCK
  KEY_SCROLLLOCKTOGGLE KEY_SEMICOLON KEY_SLASH KEY_SPACE KEY_T KEY_TAB KEY_U KEY_UP KEY_V KEY_W
  KEY_X KEY_XBUTTON_A KEY_XBUTTON_B KEY_XBUTTON_BACK KEY_XBUTTON_DOWN KEY_XBUTTON_LEFT
  KEY_XBUTTON_LEFT_SHOULDER KEY_XBUTTON_LTRIGGER KEY_XBUTTON_RIGHT KEY_XBUTTON_RIGHT_SHOULDER
  KEY_XBUTTON_RTRIGGER KEY_XBUTTON_START KEY_XBUTTON_STICK1 KEY_XBUTTON_STICK2 KEY_XBUTTON_UP
  KEY_XBUTTON_X KEY_XBUTTON_Y KEY_XSTICK1_DOWN KEY_XSTICK1_LEFT KEY_XSTICK1_RIGHT KEY_XSTICK1_UP
  KEY_XSTICK2_DOWN KEY_XSTICK2_LEFT KEY_XSTICK2_RIGHT KEY_XSTICK2_UP KEY_Y KEY_Z
  LAST_SHARED_ACTIVITY LAST_SHARED_COLLISION_GROUP LAST_SHARED_SCHEDULE LAST_VISIBLE_CONTENTS
  MASK_ALL MASK_BLOCKLOS MASK_BLOCKLOS_AND_NPCS MASK_CURRENT MASK_DEADSOLID MASK_NPCSOLID
  MASK_NPCSOLID_BRUSHONLY MASK_NPCWORLDSTATIC MASK_OPAQUE MASK_OPAQUE_AND_NPCS MASK_PLAYERSOLID
  MASK_PLAYERSOLID_BRUSHONLY MASK_SHOT MASK_SHOT_HULL MASK_SHOT_PORTAL MASK_SOLID
  MASK_SOLID_BRUSHONLY MASK_SPLITAREAPORTAL MASK_VISIBLE MASK_VISIBLE_AND_NPCS MASK_WATER
  MATERIAL_CULLMODE_CCW MATERIAL_CULLMODE_CW MATERIAL_FOG_LINEAR MATERIAL_FOG_LINEAR_BELOW_FOG_Z
  MATERIAL_FOG_NONE MATERIAL_LIGHT_DIRECTIONAL MATERIAL_LIGHT_DISABLE MATERIAL_LIGHT_POINT
  MATERIAL_LIGHT_SPOT MATERIAL_LINES MATERIAL_LINE_LOOP MATERIAL_LINE_STRIP MATERIAL_POINTS
  MATERIAL_POLYGON MATERIAL_QUADS MATERIAL_RT_DEPTH_NONE MATERIAL_RT_DEPTH_ONLY
  MATERIAL_RT_DEPTH_SEPARATE MATERIAL_RT_DEPTH_SHARED MATERIAL_TRIANGLES MATERIAL_TRIANGLE_STRIP
  MAT_ALIENFLESH MAT_ANTLION MAT_BLOODYFLESH MAT_CLIP MAT_COMPUTER MAT_CONCRETE MAT_DEFAULT
  MAT_DIRT MAT_EGGSHELL MAT_FLESH MAT_FOLIAGE MAT_GLASS MAT_GRASS MAT_GRATE MAT_METAL
  MAT_PLASTIC MAT_SAND MAT_SLOSH MAT_SNOW MAT_TILE MAT_VENT MAT_WARPSHIELD MAT_WOOD MOUSE_4
  MOUSE_5 MOUSE_COUNT MOUSE_FIRST MOUSE_LAST MOUSE_LEFT MOUSE_MIDDLE MOUSE_RIGHT
  MOUSE_WHEEL_DOWN MOUSE_WHEEL_UP MOVECOLLIDE_COUNT MOVECOLLIDE_DEFAULT MOVECOLLIDE_FLY_BOUNCE
  MOVECOLLIDE_FLY_CUSTOM MOVECOLLIDE_FLY_SLIDE MOVETYPE_CUSTOM MOVETYPE_FLY MOVETYPE_FLYGRAVITY
  MOVETYPE_ISOMETRIC MOVETYPE_LADDER MOVETYPE_NOCLIP MOVETYPE_NONE MOVETYPE_OBSERVER
  MOVETYPE_PUSH MOVETYPE_STEP MOVETYPE_VPHYSICS MOVETYPE_WALK NAV_CLIMB NAV_FLY NAV_GROUND
  NAV_JUMP NAV_NONE NOTIFY_CLEANUP NOTIFY_ERROR NOTIFY_GENERIC NOTIFY_HINT NOTIFY_UNDO
  NPC_STATE_ALERT NPC_STATE_COMBAT NPC_STATE_DEAD NPC_STATE_IDLE NPC_STATE_INVALID
  NPC_STATE_NONE NPC_STATE_PLAYDEAD NPC_STATE_PRONE NPC_STATE_SCRIPT NUM_AI_CLASSES NUM_HULLS
  OBS_MODE_CHASE OBS_MODE_DEATHCAM OBS_MODE_FIXED OBS_MODE_FREEZECAM OBS_MODE_IN_EYE
  OBS_MODE_NONE OBS_MODE_ROAMING ONOFF_USE PATTACH_ABSORIGIN PATTACH_ABSORIGIN_FOLLOW
  PATTACH_CUSTOMORIGIN PATTACH_POINT PATTACH_POINT_FOLLOW PATTACH_WORLDORIGIN
  PLAYERANIMEVENT_ATTACK_GRENADE PLAYERANIMEVENT_ATTACK_PRIMARY PLAYERANIMEVENT_ATTACK_SECONDARY
  PLAYERANIMEVENT_CANCEL PLAYERANIMEVENT_CANCEL_RELOAD PLAYERANIMEVENT_CUSTOM
  PLAYERANIMEVENT_CUSTOM_GESTURE PLAYERANIMEVENT_CUSTOM_GESTURE_SEQUENCE
  PLAYERANIMEVENT_CUSTOM_SEQUENCE PLAYERANIMEVENT_DIE PLAYERANIMEVENT_DOUBLEJUMP
  PLAYERANIMEVENT_FLINCH_CHEST PLAYERANIMEVENT_FLINCH_HEAD PLAYERANIMEVENT_FLINCH_LEFTARM
  PLAYERANIMEVENT_FLINCH_LEFTLEG PLAYERANIMEVENT_FLINCH_RIGHTARM PLAYERANIMEVENT_FLINCH_RIGHTLEG
  PLAYERANIMEVENT_JUMP PLAYERANIMEVENT_RELOAD PLAYERANIMEVENT_RELOAD_END
  PLAYERANIMEVENT_RELOAD_LOOP PLAYERANIMEVENT_SNAP_YAW PLAYERANIMEVENT_SPAWN
  PLAYERANIMEVENT_SWIM PLAYER_ATTACK1 PLAYER_DIE PLAYER_IDLE PLAYER_IN_VEHICLE PLAYER_JUMP
  PLAYER_LEAVE_AIMING PLAYER_RELOAD PLAYER_START_AIMING PLAYER_SUPERJUMP PLAYER_WALK
  RENDERGROUP_BOTH RENDERGROUP_OPAQUE RENDERGROUP_OPAQUE_BRUSH RENDERGROUP_OPAQUE_HUGE
  RENDERGROUP_OTHER RENDERGROUP_STATIC RENDERGROUP_STATIC_HUGE RENDERGROUP_TRANSLUCENT
  RENDERGROUP_VIEWMODEL RENDERGROUP_VIEWMODEL_TRANSLUCENT RENDERMODE_ENVIROMENTAL
  RENDERMODE_GLOW RENDERMODE_NONE RENDERMODE_NORMAL RENDERMODE_TRANSADD
  RENDERMODE_TRANSADDFRAMEBLEND RENDERMODE_TRANSALPHA RENDERMODE_TRANSALPHADD
  RENDERMODE_TRANSCOLOR RENDERMODE_TRANSTEXTURE RENDERMODE_WORLDGLOW RT_SIZE_DEFAULT
  RT_SIZE_FULL_FRAME_BUFFER RT_SIZE_FULL_FRAME_BUFFER_ROUNDED_UP RT_SIZE_HDR RT_SIZE_LITERAL
  RT_SIZE_LITERAL_PICMIP RT_SIZE_NO_CHANGE RT_SIZE_OFFSCREEN RT_SIZE_PICMIP
  RT_SIZE_REPLAY_SCREENSHOT SF_CITIZEN_AMMORESUPPLIER SF_CITIZEN_FOLLOW
  SF_CITIZEN_IGNORE_SEMAPHORE SF_CITIZEN_MEDIC SF_CITIZEN_NOT_COMMANDABLE SF_CITIZEN_RANDOM_HEAD
  SF_CITIZEN_RANDOM_HEAD_FEMALE SF_CITIZEN_RANDOM_HEAD_MALE SF_CITIZEN_USE_RENDER_BOUNDS
  SF_FLOOR_TURRET_CITIZEN SF_NPC_ALTCOLLISION SF_NPC_ALWAYSTHINK SF_NPC_DROP_HEALTHKIT
  SF_NPC_FADE_CORPSE SF_NPC_FALL_TO_GROUND SF_NPC_GAG SF_NPC_LONG_RANGE
  SF_NPC_NO_PLAYER_PUSHAWAY SF_NPC_NO_WEAPON_DROP SF_NPC_START_EFFICIENT SF_NPC_TEMPLATE
  SF_NPC_WAIT_FOR_SCRIPT SF_NPC_WAIT_TILL_SEEN SF_PHYSBOX_ALWAYS_PICK_UP
  SF_PHYSBOX_MOTIONDISABLED SF_PHYSBOX_NEVER_PICK_UP SF_PHYSBOX_NEVER_PUNT SF_PHYSPROP_IS_GIB
  SF_PHYSPROP_MOTIONDISABLED SF_PHYSPROP_PREVENT_PICKUP SF_ROLLERMINE_FRIENDLY
  SF_WEAPON_NO_PHYSCANNON_PUNT SF_WEAPON_NO_PLAYER_PICKUP SF_WEAPON_START_CONSTRAINED
  SIGNONSTATE_CHALLENGE SIGNONSTATE_CHANGELEVEL SIGNONSTATE_CONNECTED SIGNONSTATE_FULL
  SIGNONSTATE_NEW SIGNONSTATE_NONE SIGNONSTATE_PRESPAWN SIGNONSTATE_SPAWN SIMPLE_USE
  SIM_GLOBAL_ACCELERATION SIM_GLOBAL_FORCE SIM_LOCAL_ACCELERATION SIM_LOCAL_FORCE SIM_NOTHING
  SND_CHANGE_PITCH SND_CHANGE_VOL SND_DELAY SND_DO_NOT_OVERWRITE_EXISTING_ON_CHANNEL
  SND_IGNORE_NAME SND_IGNORE_PHONEMES SND_NOFLAGS SND_SHOULDPAUSE SND_SPAWNING SND_STOP
  SND_STOP_LOOPING SOLID_BBOX SOLID_BSP SOLID_CUSTOM SOLID_NONE SOLID_OBB SOLID_OBB_YAW
  SOLID_VPHYSICS SOUND_BUGBAIT SOUND_BULLET_IMPACT SOUND_CARCASS SOUND_COMBAT
  SOUND_CONTEXT_ALLIES_ONLY SOUND_CONTEXT_COMBINE_ONLY SOUND_CONTEXT_DANGER_APPROACH
  SOUND_CONTEXT_EXCLUDE_COMBINE SOUND_CONTEXT_EXPLOSION SOUND_CONTEXT_FROM_SNIPER
  SOUND_CONTEXT_GUNFIRE SOUND_CONTEXT_MORTAR SOUND_CONTEXT_PLAYER_VEHICLE
  SOUND_CONTEXT_REACT_TO_SOURCE SOUND_DANGER SOUND_DANGER_SNIPERONLY SOUND_GARBAGE SOUND_MEAT
  SOUND_MOVE_AWAY SOUND_NONE SOUND_PHYSICS_DANGER SOUND_PLAYER SOUND_PLAYER_VEHICLE
  SOUND_READINESS_HIGH SOUND_READINESS_LOW SOUND_READINESS_MEDIUM SOUND_THUMPER SOUND_WORLD
  STENCILCOMPARISONFUNCTION_ALWAYS STENCILCOMPARISONFUNCTION_EQUAL
  STENCILCOMPARISONFUNCTION_GREATER STENCILCOMPARISONFUNCTION_GREATEREQUAL
  STENCILCOMPARISONFUNCTION_LESS STENCILCOMPARISONFUNCTION_LESSEQUAL
  STENCILCOMPARISONFUNCTION_NEVER STENCILCOMPARISONFUNCTION_NOTEQUAL STENCILOPERATION_DECR
  STENCILOPERATION_DECRSAT STENCILOPERATION_INCR STENCILOPERATION_INCRSAT
  STENCILOPERATION_INVERT STENCILOPERATION_KEEP STENCILOPERATION_REPLACE STENCILOPERATION_ZERO
  STENCIL_ALWAYS STENCIL_DECR STENCIL_DECRSAT STENCIL_EQUAL STENCIL_GREATER STENCIL_GREATEREQUAL
  STENCIL_INCR STENCIL_INCRSAT STENCIL_INVERT STENCIL_KEEP STENCIL_LESS STENCIL_LESSEQUAL
  STENCIL_NEVER STENCIL_NOTEQUAL STENCIL_REPLACE STENCIL_ZERO STEPSOUNDTIME_NORMAL
  STEPSOUNDTIME_ON_LADDER STEPSOUNDTIME_WATER_FOOT STEPSOUNDTIME_WATER_KNEE
  STUDIO_DRAWTRANSLUCENTSUBMODELS STUDIO_GENERATE_STATS STUDIO_ITEM_BLINK STUDIO_NOSHADOWS
  STUDIO_RENDER STUDIO_SHADOWDEPTHTEXTURE STUDIO_SSAODEPTHTEXTURE STUDIO_STATIC_LIGHTING
  STUDIO_TRANSPARENCY STUDIO_TWOPASS STUDIO_VIEWXFORMATTACHMENTS STUDIO_WIREFRAME
  STUDIO_WIREFRAME_VCOLLIDE SURF_BUMPLIGHT SURF_HINT SURF_HITBOX SURF_LIGHT SURF_NOCHOP
  SURF_NODECALS SURF_NODRAW SURF_NOLIGHT SURF_NOPORTAL SURF_NOSHADOWS SURF_SKIP SURF_SKY
  SURF_SKY2D SURF_TRANS SURF_TRIGGER SURF_WARP TASKSTATUS_COMPLETE TASKSTATUS_NEW
  TASKSTATUS_RUN_MOVE TASKSTATUS_RUN_MOVE_AND_TASK TASKSTATUS_RUN_TASK TEAM_CONNECTING
  TEAM_SPECTATOR TEAM_UNASSIGNED TEXT_ALIGN_BOTTOM TEXT_ALIGN_CENTER TEXT_ALIGN_LEFT
  TEXT_ALIGN_RIGHT TEXT_ALIGN_TOP TEXT_FILTER_CHAT TEXT_FILTER_GAME_CONTENT TEXT_FILTER_NAME
  TEXT_FILTER_UNKNOWN TRACER_BEAM TRACER_LINE TRACER_LINE_AND_WHIZ TRACER_NONE TRACER_RAIL
  TRANSMIT_ALWAYS TRANSMIT_NEVER TRANSMIT_PVS TYPE_ANGLE TYPE_BOOL TYPE_COLOR TYPE_CONVAR
  TYPE_COUNT TYPE_DAMAGEINFO TYPE_DLIGHT TYPE_EFFECTDATA TYPE_ENTITY TYPE_FILE TYPE_FUNCTION
  TYPE_IMESH TYPE_INVALID TYPE_LIGHTUSERDATA TYPE_LOCOMOTION TYPE_MATERIAL TYPE_MATRIX
  TYPE_MOVEDATA TYPE_NAVAREA TYPE_NAVLADDER TYPE_NIL TYPE_NONE TYPE_NUMBER TYPE_PANEL
  TYPE_PARTICLE TYPE_PARTICLEEMITTER TYPE_PARTICLESYSTEM TYPE_PATH TYPE_PHYSCOLLIDE TYPE_PHYSOBJ
  TYPE_PIXELVISHANDLE TYPE_PROJECTEDTEXTURE TYPE_RECIPIENTFILTER TYPE_RESTORE TYPE_SAVE
  TYPE_SCRIPTEDVEHICLE TYPE_SOUND TYPE_SOUNDHANDLE TYPE_STRING TYPE_SURFACEINFO TYPE_TABLE
  TYPE_TEXTURE TYPE_THREAD TYPE_USERCMD TYPE_USERDATA TYPE_USERMSG TYPE_VECTOR TYPE_VIDEO
  USE_OFF USE_ON USE_SET USE_TOGGLE VIEW_3DSKY VIEW_INTRO_CAMERA VIEW_INTRO_PLAYER VIEW_MAIN
  VIEW_MONITOR VIEW_REFLECTION VIEW_REFRACTION VIEW_SHADOW_DEPTH_TEXTURE VIEW_SSAO
  WEAPON_PROFICIENCY_AVERAGE WEAPON_PROFICIENCY_GOOD WEAPON_PROFICIENCY_PERFECT
  WEAPON_PROFICIENCY_POOR WEAPON_PROFICIENCY_VERY_GOOD`;
